proc ksExact(value: SomeInteger, T: typedesc): T {.inline.} =
  result = T(value)
  if (value < 0) != (result < 0) or uint64(result) != uint64(value):
    raise newException(RangeDefect, $value & " does not fit " & $T)
