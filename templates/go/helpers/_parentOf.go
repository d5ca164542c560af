import "reflect"

// The parent of a structure whose type is not known.
func _parentOf(child kaitai.Struct) kaitai.Struct {
	field := reflect.ValueOf(child).Elem().FieldByName("_parent")
	parent, _ := reflect.NewAt(field.Type(), field.Addr().UnsafePointer()).Elem().Interface().(kaitai.Struct)
	return parent
}
