func _encode(text string, name string) ([]byte, error) {
	found, err := _encoding(name)
	if err != nil {
		return nil, err
	}
	return found.NewEncoder().Bytes([]byte(text))
}
