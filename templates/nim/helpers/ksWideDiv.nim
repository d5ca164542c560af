proc ksWideDiv(a, b: KaitaiWide): KaitaiWide =
  let (x, y, isNegative) = (ksMagnitude(a), ksMagnitude(b), a.isNegative != b.isNegative)
  ksSigned(x div y + uint64(isNegative and x mod y != 0), isNegative)
