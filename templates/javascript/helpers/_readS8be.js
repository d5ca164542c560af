function _readS8be(io) {
  return io.readS4be() * 0x100000000 + io.readU4be();
}
