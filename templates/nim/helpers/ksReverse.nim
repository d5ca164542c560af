proc ksReverse(text: string): string =
  let starts = ksStarts(text)
  for index in countdown(starts.high, 1): result.add(text[starts[index - 1] ..< starts[index]])
