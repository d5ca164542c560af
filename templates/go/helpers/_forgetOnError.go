// Has an instance that failed be computed again.
func _forgetOnError(isKnown *bool, err *error) {
	*isKnown = *err == nil
}
