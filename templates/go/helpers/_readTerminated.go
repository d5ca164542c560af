import "errors"
import "io"

// Reads up to a terminator, or to the end of a stream that has none.
func _readTerminated(stream *kaitai.Stream, terminator byte, include, consume bool) ([]byte, error) {
	found, err := stream.ReadBytesTerm(terminator, include, consume, true)
	if errors.Is(err, io.EOF) {
		return found, nil
	}
	return found, err
}
