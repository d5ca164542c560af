function _decode(bytes, encoding) {
  var decoder = _decode[encoding] || (_decode[encoding] = new TextDecoder(encoding, { ignoreBOM: true }));
  // Node 20 and 22 decode windows-1252 as Latin-1 unless they are streaming.
  return encoding === "windows-1252" ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
}
