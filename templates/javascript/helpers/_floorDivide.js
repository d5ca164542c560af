function _floorDivide(a, b) {
  return (a - _floorMod(a, b)) / b;
}
