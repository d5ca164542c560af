proc ksSubstring(text: string, start, stop: int): string =
  let starts = ksStarts(text)
  template offset(index: int): int = starts[clamp(if index < 0: index + starts.high else: index, 0, starts.high)]
  substr(text, offset(start), offset(stop) - 1)
