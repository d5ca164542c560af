proc ksSigned(magnitude: uint64, isNegative: bool): KaitaiWide =
  KaitaiWide(bits: if isNegative: 0'u64 - magnitude else: magnitude, isNegative: isNegative and magnitude != 0)
