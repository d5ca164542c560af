import "math"

// The remainder that has the sign of the divisor.
func _floorModFloat(a, b float64) float64 {
	rest := math.Mod(a, b)
	if rest != 0 && (rest < 0) != (b < 0) {
		return rest + b
	}
	return rest
}
