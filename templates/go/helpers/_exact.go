import "math/big"

// Applies an operator to integers of any types. The result is an int64 or, from 2^63, a uint64.
func _exact(left interface{}, operator string, right interface{}) interface{} {
	var a, b, rest big.Int
	set := func(to *big.Int, value interface{}) {
		if bits, isNegative := _split(value); isNegative {
			to.SetInt64(int64(bits))
		} else {
			to.SetUint64(bits)
		}
	}
	set(&a, left)
	set(&b, right)
	switch operator {
	case "+":
		a.Add(&a, &b)
	case "-":
		a.Sub(&a, &b)
	case "*":
		a.Mul(&a, &b)
	case "&":
		a.And(&a, &b)
	case "|":
		a.Or(&a, &b)
	case "^":
		a.Xor(&a, &b)
	case "/", "%":
		if a.QuoRem(&a, &b, &rest); rest.Sign() == -b.Sign() {
			a.Sub(&a, big.NewInt(1))
			rest.Add(&rest, &b)
		}
		if operator == "%" {
			a.Set(&rest)
		}
	case "<<", ">>":
		if b.Sign() < 0 {
			panic("negative shift amount")
		}
		if count := uint(min(b.Uint64(), 128)); operator == "<<" {
			a.Lsh(&a, count)
		} else {
			a.Rsh(&a, count)
		}
	}
	if a.IsInt64() {
		return a.Int64()
	}
	return a.And(&a, b.SetUint64(1<<64-1)).Uint64()
}
