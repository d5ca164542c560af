proc ksLength(text: string): int =
  for unit in text:
    if (ord(unit) and 0xc0) != 0x80: inc result
