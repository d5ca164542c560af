import "fmt"

func _decimal(value interface{}) string {
	return fmt.Sprint(value)
}
