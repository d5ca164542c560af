private static long _shiftRight(long value, long count) {
    return value >> ((count & ~63L) == 0 ? count : 63);
}
