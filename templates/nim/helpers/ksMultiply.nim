proc ksMultiply(a, b: KaitaiWide): KaitaiWide =
  let (x, y) = (ksMagnitude(a), ksMagnitude(b))
  if x != 0 and y > high(uint64) div x: raise newException(OverflowDefect, "over- or underflow")
  ksSigned(x * y, a.isNegative != b.isNegative)
