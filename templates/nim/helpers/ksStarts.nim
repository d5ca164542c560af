proc ksStarts(text: string): seq[int] =
  ## Where each character starts, and then where the text ends.
  for index, unit in text:
    if (ord(unit) and 0xc0) != 0x80: result.add(index)
  result.add(text.len)
