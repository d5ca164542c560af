type KaitaiWide* = object
  ## An integer that may be negative and may also reach 2^63. It is `bits`, less 2^64 where `isNegative`.
  bits*: uint64
  isNegative*: bool

proc toInt64*(value: KaitaiWide): int64 =
  result = cast[int64](value.bits)
  if (result < 0) != value.isNegative: raise newException(RangeDefect, "the value does not fit int64")

proc toUint64*(value: KaitaiWide): uint64 =
  if value.isNegative: raise newException(RangeDefect, "the value does not fit uint64")
  value.bits

proc toFloat*(value: KaitaiWide): float64 =
  if value.isNegative: -float64(0'u64 - value.bits) else: float64(value.bits)

proc `$`*(value: KaitaiWide): string =
  if value.isNegative: "-" & $(0'u64 - value.bits) else: $value.bits

proc `<`*(a, b: KaitaiWide): bool =
  if a.isNegative == b.isNegative: a.bits < b.bits else: a.isNegative

proc `<=`*(a, b: KaitaiWide): bool = not (b < a)

proc `==`*(a: KaitaiWide, b: SomeInteger): bool = a.bits == uint64(b) and a.isNegative == (b < 0)
