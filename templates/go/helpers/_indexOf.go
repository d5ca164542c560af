import "bytes"

func _indexOf(all []byte, one byte) int {
	return bytes.IndexByte(all, one)
}
