proc ksAdd(a, b: KaitaiWide): KaitaiWide =
  ksCarried(a.bits + b.bits, ord(a.bits + b.bits < a.bits) - ord(a.isNegative) - ord(b.isNegative))
