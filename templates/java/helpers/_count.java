/** The count of a shift, cut to one that moves any 64 bits out of reach. */
private static int _count(long count) {
    return (count & ~127L) == 0 ? (int) count : 128;
}
