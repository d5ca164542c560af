proc ksMod[T](a, b: T): T {.inline.} =
  if b != -1: result = a mod b
  if result != 0 and (result < 0) != (b < 0): result += b
