proc ksParseInt(text: string, radix: SomeInteger): int =
  var (at, last, base) = (0, text.high, int(radix))
  template refuse = raise newException(ValueError, "not a number of 64 bits in base " & $base & ": " & text)
  while at <= last and text[at] in {' ', '\t' .. '\r'}: inc at
  while at <= last and text[last] in {' ', '\t' .. '\r'}: dec last
  let sign = if at <= last and text[at] == '-': -1 else: 1
  if at <= last and text[at] in {'+', '-'}: inc at
  if at < last and text[at] == '0' and (base, chr(ord(text[at + 1]) or 32)) in [(2, 'b'), (8, 'o'), (16, 'x')]: inc at, 2
  if at > last or base notin 2 .. 36: refuse
  for index in at .. last:
    if text[index] == '_' and index > at and index < last and text[index - 1] != '_': continue
    let digit = case text[index]
      of '0' .. '9': ord(text[index]) - ord('0')
      of 'a' .. 'z', 'A' .. 'Z': (ord(text[index]) or 32) - ord('a') + 10
      else: base
    if digit >= base or result > (high(int) - digit) div base or result < (low(int) + digit) div base: refuse
    result = result * base + sign * digit
