/** Gives the bytes back, unless a terminator in them would end them early. */
private static byte[] _checkTerminator(String id, byte[] bytes, byte[] terminator, boolean include) {
    int length = KaitaiStream.bytesTerminateMulti(bytes, terminator, include).length;
    if (length != bytes.length) throw new io.kaitai.struct.ConsistencyError(id, length, bytes.length);
    return bytes;
}
