import "fmt"
import "strings"
import "golang.org/x/text/encoding"
import "golang.org/x/text/encoding/htmlindex"
import "golang.org/x/text/encoding/ianaindex"
import "golang.org/x/text/encoding/unicode"
import "golang.org/x/text/encoding/unicode/utf32"

// Finds an encoding by any of its usual names.
func _encoding(name string) (encoding.Encoding, error) {
	switch strings.NewReplacer("-", "", "_", "").Replace(strings.ToUpper(name)) {
	case "UTF16":
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), nil
	case "UTF32":
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), nil
	case "CP932":
		name = "windows-31j"
	case "CP936":
		name = "GBK"
	case "CP949":
		name = "windows-949"
	case "CP950":
		name = "Big5"
	case "MACROMAN":
		name = "macintosh"
	}
	for _, spelling := range []string{name, strings.ReplaceAll(name, "_", "-")} {
		if found, _ := ianaindex.IANA.Encoding(spelling); found != nil {
			return found, nil
		}
		if found, _ := htmlindex.Get(spelling); found != nil && found != encoding.Replacement {
			return found, nil
		}
	}
	return nil, fmt.Errorf("unknown encoding %q", name)
}
