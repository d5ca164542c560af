function _utf32le(bytes) {
  return _utf32(bytes, true);
}
