/** The remainder that has the sign of the divisor. */
private static java.math.BigInteger _floorModBig(java.math.BigInteger a, java.math.BigInteger b) {
    java.math.BigInteger rest = a.remainder(b);
    return rest.signum() == -b.signum() ? rest.add(b) : rest;
}
