proc ksAnd(a, b: KaitaiWide): KaitaiWide =
  ksCarried(a.bits and b.bits, -ord(a.isNegative and b.isNegative))
