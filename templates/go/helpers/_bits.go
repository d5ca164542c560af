// The low 64 bits of an integer of any type.
func _bits(value interface{}) uint64 {
	bits, _ := _split(value)
	return bits
}
