// The greatest item where sign is 1, and the least where it is -1.
func _extreme[T any](items []T, compare func(a, b T) int, sign int) T {
	best := items[0]
	for _, item := range items {
		if compare(item, best) == sign {
			best = item
		}
	}
	return best
}
