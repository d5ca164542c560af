function _floorMod(a, b) {
  var rest = a % b;
  return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}
