private static void _writeTerminated(KaitaiStream stream, byte[] bytes, byte[] terminator, boolean include, boolean consume, boolean isRequired) {
    stream.writeBytes(bytes);
    if (include || (!isRequired && stream.isEof())) return;
    long end = stream.pos();
    stream.writeBytes(terminator);
    if (!consume) stream.seek(end);
}
