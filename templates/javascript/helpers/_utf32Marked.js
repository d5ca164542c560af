function _utf32Marked(bytes) {
  return _utf32(bytes, bytes[2] !== 0xfe || bytes[3] !== 0xff).replace(/^\ufeff/, "");
}
