// A number of any type as a float.
func _float(value interface{}) float64 {
	switch number := value.(type) {
	case float32:
		return float64(number)
	case float64:
		return number
	}
	bits, isNegative := _split(value)
	if isNegative {
		return float64(int64(bits))
	}
	return float64(bits)
}
