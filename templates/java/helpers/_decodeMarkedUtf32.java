private static String _decodeMarkedUtf32(byte[] bytes) {
    boolean isBig = bytes.length >= 4 && bytes[2] == (byte) 0xfe && bytes[3] == (byte) 0xff;
    return new String(bytes, java.nio.charset.Charset.forName(isBig ? "UTF-32BE" : "UTF-32LE"));
}
