/** Decodes a part of ISO 8859, given its characters from 0xa0. */
private static String _decodeByTable(byte[] bytes, String upper) {
    char[] text = new char[bytes.length];
    for (int i = 0; i < text.length; i++) {
        int code = bytes[i] & 0xff;
        text[i] = code < 0xa0 ? (char) code : upper.charAt(code - 0xa0);
    }
    return new String(text);
}
