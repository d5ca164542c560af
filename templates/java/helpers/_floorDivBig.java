/** Divides and rounds down. */
private static java.math.BigInteger _floorDivBig(java.math.BigInteger a, java.math.BigInteger b) {
    return a.subtract(_floorModBig(a, b)).divide(b);
}
