proc ksDecodeEach(bytes: seq[byte], encoding: string): string =
  ## Given a letter and a mark together, `iconv` joins them.
  for each in bytes: result.add(encode(@[each], encoding))
