// An int64 where that holds the value, and else the uint64.
func _wide(value uint64) interface{} {
	if int64(value) >= 0 {
		return int64(value)
	}
	return value
}
