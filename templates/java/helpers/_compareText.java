/** UTF-8 sorts as characters do, which UTF-16 does not. */
private static int _compareText(String a, String b) {
    java.nio.charset.Charset utf8 = java.nio.charset.StandardCharsets.UTF_8;
    return KaitaiStream.byteArrayCompare(a.getBytes(utf8), b.getBytes(utf8));
}
