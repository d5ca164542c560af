proc ksReadBytes(io: KaitaiStream, count: int): seq[byte] {.inline.} =
  if count > 1 shl 24:
    let start = pos(io)
    skip(io, count - 1)
    let isShort = isEof(io)
    seek(io, start)
    if isShort: raise newException(IOError, "the stream does not have " & $count & " more bytes")
  readBytes(io, count)
