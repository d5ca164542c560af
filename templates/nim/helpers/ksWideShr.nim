proc ksWideShr(value: KaitaiWide, count: SomeInteger): KaitaiWide =
  result = value
  result.bits = if value.isNegative: not ksShr(not value.bits, count) else: ksShr(value.bits, count)
