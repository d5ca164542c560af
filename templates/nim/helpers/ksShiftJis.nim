from std/strutils import multiReplace

proc ksShiftJis(bytes: seq[byte]): string =
  multiReplace(encode(bytes, "Shift_JIS"), ("\u00a5", "\\"), ("\u203e", "~"))
