function _readS8le(io) {
  return io.readU4le() + io.readS4le() * 0x100000000;
}
