proc ksDiv[T](a, b: T): T {.inline.} =
  result = a div b
  if (a < 0) != (b < 0) and result * b != a: dec result
