from std/math import `mod`

proc ksFloatMod(a, b: float64): float64 =
  if b == 0: raise newException(DivByZeroDefect, "division by zero")
  result = a mod b
  if result != 0 and (result < 0) != (b < 0): result += b
