proc ksXor(a, b: KaitaiWide): KaitaiWide =
  ksCarried(a.bits xor b.bits, -ord(a.isNegative xor b.isNegative))
