template ksUnbox(boxed: KaitaiStruct, Box: untyped, T: typedesc): untyped =
  let box = boxed
  if box == nil: raise newException(KaitaiError, "the value is absent")
  when T is SomeInteger:
    if box of Box[uint64]: ksExact(Box[uint64](box).value, T) else: ksExact(Box[int64](box).value, T)
  elif T is SomeFloat: T(Box[float64](box).value)
  else: Box[T](box).value
