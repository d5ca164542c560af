proc ksInflate(data: seq[byte]): seq[byte] =
  ## Unpacks the zlib format, of RFC 1950 and RFC 1951.
  type Code = tuple[counts: array[16, int], symbols: seq[int]]
  var position = 0 # in bits

  proc demand(isValid: bool) =
    if not isValid: raise newException(KaitaiError, "the zlib data is damaged")
  proc take(count: int): int =
    demand(position + count <= data.len * 8)
    for bit in 0 ..< count:
      result = result or ((int(data[position shr 3]) shr (position and 7)) and 1) shl bit
      inc position
  proc codeOf(lengths: openArray[int]): Code =
    for length in 1 .. 15:
      for symbol, own in lengths:
        if own == length:
          inc result.counts[length]
          result.symbols.add(symbol)
  proc next(code: Code): int =
    # The codes of one length count up from where the shorter ones end.
    var rank, shorter = 0
    for length in 1 .. 15:
      rank = rank * 2 + take(1)
      if rank < code.counts[length]: return code.symbols[shorter + rank]
      rank -= code.counts[length]
      shorter += code.counts[length]
    demand(false)
  proc codesOfBlock(isFixed: bool): (Code, Code) =
    var (lengths, literals) = (newSeq[int](), 288)
    if isFixed:
      for (length, count) in [(8, 144), (9, 112), (7, 24), (8, 8), (5, 32)]:
        for _ in 1 .. count: lengths.add(length)
    else:
      literals = take(5) + 257
      let total = literals + take(5) + 1
      var own: array[19, int]
      for index in 0 ..< take(4) + 4:
        own[[16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15][index]] = take(3)
      let code = codeOf(own)
      while lengths.len < total:
        let symbol = next(code)
        demand(symbol != 16 or lengths.len > 0)
        let (length, count) = case symbol
          of 16: (lengths[^1], take(2) + 3)
          of 17: (0, take(3) + 3)
          of 18: (0, take(7) + 11)
          else: (symbol, 1)
        for _ in 1 .. count: lengths.add(length)
      demand(lengths.len == total)
    (codeOf(lengths[0 ..< literals]), codeOf(lengths[literals .. ^1]))
  proc spanOf(symbol, group: int): int =
    # Each group of symbols after the second has one more extra bit.
    if symbol < 2 * group: return symbol
    let extra = symbol div group - 1
    ((group + symbol mod group) shl extra) + take(extra)

  let (kind, flags) = (take(8), take(8))
  demand((kind and 0x8f) == 8 and (flags and 32) == 0 and (kind * 256 + flags) mod 31 == 0)
  var isLast = false
  while not isLast:
    isLast = take(1) == 1
    let form = take(2)
    demand(form != 3)
    if form == 0:
      discard take(-position and 7)
      let count = take(16)
      demand((count xor take(16)) == 0xffff)
      for _ in 1 .. count: result.add(byte(take(8)))
      continue
    let (literals, distances) = codesOfBlock(form == 1)
    while (let symbol = next(literals); symbol != 256):
      if symbol < 256:
        result.add(byte(symbol))
        continue
      let count = if symbol == 285: 258 else: spanOf(symbol - 257, 4) + 3
      let distance = spanOf(next(distances), 2) + 1
      demand(symbol <= 285 and distance <= min(result.len, 32768))
      for _ in 1 .. count:
        let earlier = result[^distance]
        result.add(earlier)
  var (sum, sumOfSums) = (1, 0)
  for each in result:
    sum = (sum + int(each)) mod 65521
    sumOfSums = (sumOfSums + sum) mod 65521
  discard take(-position and 7)
  for part in [sumOfSums shr 8, sumOfSums, sum shr 8, sum]: demand(take(8) == (part and 255))
