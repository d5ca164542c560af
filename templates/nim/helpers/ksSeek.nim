proc ksSeek(io: KaitaiStream, position: int) {.inline.} =
  if position < 0: raise newException(IOError, "cannot seek to " & $position)
  seek(io, position)
