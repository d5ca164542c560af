/** Counts characters, and from the end where a position is negative. */
private static String _substring(String text, long from, long to) {
    int length = _length(text);
    int start = (int) (from < 0 ? java.lang.Math.max(from + length, 0) : java.lang.Math.min(from, length));
    int end = (int) (to < 0 ? java.lang.Math.max(to + length, 0) : java.lang.Math.min(to, length));
    if (end <= start) return "";
    return length == text.length()
        ? text.substring(start, end)
        : text.substring(text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end));
}
