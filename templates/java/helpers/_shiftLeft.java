private static long _shiftLeft(long value, long count) {
    return (count & ~63L) == 0 ? value << count : 0;
}
