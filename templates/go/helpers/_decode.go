func _decode(stored []byte, name string) (string, error) {
	found, err := _encoding(name)
	if err != nil {
		return "", err
	}
	return kaitai.BytesToStr(stored, found.NewDecoder())
}
