function _utf32(bytes, isLittleEndian) {
  var view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length), text = "";
  for (var at = 0; at < bytes.length; at += 4) text += String.fromCodePoint(view.getUint32(at, isLittleEndian));
  return text;
}
