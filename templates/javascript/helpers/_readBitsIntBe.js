function _readBitsIntBe(io, count) {
  return count > 32 ? _readBitsIntBe(io, count - 32) * 0x100000000 + io.readBitsIntBe(32) : io.readBitsIntBe(count);
}
