proc ksWideShl(value: KaitaiWide, count: SomeInteger): KaitaiWide =
  let shifted = ksShl(ksMagnitude(value), count)
  if ksShr(shifted, count) != ksMagnitude(value): raise newException(OverflowDefect, "over- or underflow")
  ksSigned(shifted, value.isNegative)
