function _utf16Marked(bytes) {
  return _decode(bytes, bytes[0] === 0xfe && bytes[1] === 0xff ? "UTF-16BE" : "UTF-16LE").replace(/^\ufeff/, "");
}
