func _truncate(value float64) int {
	return int(value)
}
