private static byte[] _inflate(byte[] data) {
    java.util.zip.Inflater inflater = new java.util.zip.Inflater();
    java.io.ByteArrayOutputStream result = new java.io.ByteArrayOutputStream();
    byte[] buffer = new byte[4096];
    try {
        inflater.setInput(data);
        while (!inflater.finished()) {
            int count = inflater.inflate(buffer);
            if (count == 0 && !inflater.finished()) throw new java.util.zip.DataFormatException("incomplete zlib data");
            result.write(buffer, 0, count);
        }
    } catch (java.util.zip.DataFormatException error) {
        throw new java.lang.RuntimeException(error);
    } finally {
        inflater.end();
    }
    return result.toByteArray();
}
