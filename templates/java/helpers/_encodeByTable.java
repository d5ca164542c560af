/** Encodes in a part of ISO 8859, given its characters from 0xa0. */
private static byte[] _encodeByTable(String text, String upper) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
        char each = text.charAt(i);
        if (each >= 0xa0 && upper.indexOf(each) < 0)
            throw new java.lang.IllegalArgumentException("the encoding has no character " + each);
        bytes[i] = (byte) (each < 0xa0 ? each : 0xa0 + upper.indexOf(each));
    }
    return bytes;
}
