proc ksSubtract(a, b: KaitaiWide): KaitaiWide =
  ksCarried(a.bits - b.bits, ord(b.isNegative) - ord(a.isNegative) - ord(a.bits < b.bits))
