import "cmp"

// Compares two integers of any types.
func _compare(a, b interface{}) int {
	left, isLeftNegative := _split(a)
	right, isRightNegative := _split(b)
	if isLeftNegative == isRightNegative {
		return cmp.Compare(left, right)
	}
	if isLeftNegative {
		return -1
	}
	return 1
}
