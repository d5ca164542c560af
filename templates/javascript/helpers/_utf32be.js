function _utf32be(bytes) {
  return _utf32(bytes, false);
}
