import "strconv"
import "strings"

func _toInteger(text string, radix int) (int64, error) {
	text = strings.TrimSpace(text)
	if digits := strings.TrimLeft(text, "+-"); len(digits) > 2 && digits[0] == '0' {
		if letter := digits[1] | 0x20; letter == 'b' && radix == 2 || letter == 'o' && radix == 8 || letter == 'x' && radix == 16 {
			radix = 0
		}
	}
	return strconv.ParseInt(text, radix, 64)
}
