/** Fills a size with the bytes, as much of the terminator as there is room for, and padding. */
private static void _writePadded(KaitaiStream stream, byte[] bytes, byte[] terminator, boolean include, long size, byte pad) {
    if (bytes.length > size) throw new io.kaitai.struct.ConsistencyError("size", size, bytes.length);
    byte[] all = java.util.Arrays.copyOf(bytes, (int) size);
    for (int i = 0; bytes.length + i < size; i++)
        all[bytes.length + i] = !include && i < terminator.length ? terminator[i] : pad;
    stream.writeBytes(all);
}
