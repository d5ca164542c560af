proc ksReadUpTo(io: KaitaiStream, terminator: byte, isIncluded, isConsumed: bool): seq[byte] =
  while not isEof(io):
    let next = readU1(io)
    if next != terminator or isIncluded: result.add(next)
    if next == terminator:
      if not isConsumed: skip(io, -1)
      break
