proc ksTruncate(value: float64): int =
  if not (value >= float64(low(int)) and value < -float64(low(int))):
    raise newException(RangeDefect, $value & " does not fit int")
  int(value)
