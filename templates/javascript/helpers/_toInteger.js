function _toInteger(text, radix) {
  var digits = text.trim().replace(/^[-+]/, "").replace(radix === 16 ? /^0x/i : "", "").split("");
  var isNumber = digits.length > 0 && digits.every(function (digit) { return !isNaN(Number.parseInt(digit, radix)); });
  if (!isNumber) throw new RangeError("not an integer: " + JSON.stringify(text));
  return Number.parseInt(text, radix);
}
