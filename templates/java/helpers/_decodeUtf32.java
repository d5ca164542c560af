/** Keeps a leading U+FEFF, which Java drops. */
private static String _decodeUtf32(byte[] bytes, String encoding) {
    java.nio.charset.Charset charset = java.nio.charset.Charset.forName(encoding);
    boolean hasMark = bytes.length >= 4 && new String(bytes, 0, 4, charset).isEmpty();
    return (hasMark ? "\ufeff" : "") + new String(bytes, charset);
}
