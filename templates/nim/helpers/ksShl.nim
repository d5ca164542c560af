proc ksShl[T](value: T, count: SomeInteger): T {.inline.} =
  if count < 0: raise newException(ValueError, "negative shift count")
  if count < 64: value shl count else: 0
