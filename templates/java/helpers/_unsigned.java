/** The number whose 64 bits are those of a long. */
private static java.math.BigInteger _unsigned(long bits) {
    java.math.BigInteger low = java.math.BigInteger.valueOf(bits & Long.MAX_VALUE);
    return bits < 0 ? low.setBit(63) : low;
}
