private static long _shiftRightUnsigned(long value, long count) {
    return (count & ~63L) == 0 ? value >>> count : 0;
}
