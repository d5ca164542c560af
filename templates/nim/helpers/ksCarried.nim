proc ksCarried(bits: uint64, upper: int): KaitaiWide =
  if upper != 0 and (upper != -1 or bits == 0): raise newException(OverflowDefect, "over- or underflow")
  KaitaiWide(bits: bits, isNegative: upper < 0)
