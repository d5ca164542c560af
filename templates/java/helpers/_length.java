private static int _length(String text) {
    return text.codePointCount(0, text.length());
}
