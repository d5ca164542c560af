function _readBitsIntLe(io, count) {
  return count > 32 ? io.readBitsIntLe(32) + _readBitsIntLe(io, count - 32) * 0x100000000 : io.readBitsIntLe(count);
}
