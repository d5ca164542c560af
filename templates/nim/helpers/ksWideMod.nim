proc ksWideMod(a, b: KaitaiWide): KaitaiWide =
  let rest = ksMagnitude(a) mod ksMagnitude(b)
  ksSigned(if rest != 0 and a.isNegative != b.isNegative: ksMagnitude(b) - rest else: rest, b.isNegative)
