proc ksWide(value: auto): KaitaiWide {.inline.} =
  when value is SomeInteger: KaitaiWide(bits: uint64(value), isNegative: value < 0)
  else: KaitaiWide(bits: value.bits, isNegative: value.isNegative)
