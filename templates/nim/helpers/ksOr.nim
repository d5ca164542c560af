proc ksOr(a, b: KaitaiWide): KaitaiWide =
  ksCarried(a.bits or b.bits, -ord(a.isNegative or b.isNegative))
