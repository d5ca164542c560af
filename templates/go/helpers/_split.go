import "reflect"

// The low 64 bits of an integer of any type, and whether it is negative. An absent one is 0.
func _split(value interface{}) (bits uint64, isNegative bool) {
	if value == nil {
		return 0, false
	}
	number := reflect.ValueOf(value)
	if number.CanInt() {
		return uint64(number.Int()), number.Int() < 0
	}
	return number.Uint(), false
}
