// Counts characters, and from the end where a position is negative.
func _substring(text string, from, to int) string {
	characters := []rune(text)
	place := func(position int) int {
		if position < 0 {
			return max(position+len(characters), 0)
		}
		return min(position, len(characters))
	}
	return string(characters[place(from):max(place(from), place(to))])
}
