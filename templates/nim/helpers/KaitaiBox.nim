type KaitaiBox*[T] = ref object of KaitaiStruct
  ## A value that is no structure, in a member that may also hold one.
  value*: T
