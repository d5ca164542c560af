template ksEnum(number: SomeInteger, T: typedesc): untyped =
  when number is uint64: cast[T](number) else: cast[T](int64(number))
