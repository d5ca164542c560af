template ksBox(content: typed, Box: untyped): KaitaiStruct =
  when content is SomeFloat: KaitaiStruct(Box[float64](value: content))
  elif content is uint64: KaitaiStruct(Box[uint64](value: content))
  elif content is SomeInteger | enum: KaitaiStruct(Box[int64](value: int64(content)))
  else: KaitaiStruct(Box[typeof(content)](value: content))
