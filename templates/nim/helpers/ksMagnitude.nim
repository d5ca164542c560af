proc ksMagnitude(value: KaitaiWide): uint64 =
  if value.isNegative: 0'u64 - value.bits else: value.bits
