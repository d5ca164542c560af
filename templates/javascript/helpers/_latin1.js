function _latin1(bytes) {
  var text = "";
  for (var at = 0; at < bytes.length; at += 4096) text += String.fromCharCode.apply(null, bytes.subarray(at, at + 4096));
  return text;
}
