proc ksShr[T](value: T, count: SomeInteger): T {.inline.} =
  if count < 0: raise newException(ValueError, "negative shift count")
  if count < 64: value shr count else: value shr 63 shr 1
