import "bytes"

func _compareBytes(a, b []byte) int {
	return bytes.Compare(a, b)
}
