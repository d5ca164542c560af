def _write_terminated(stream, data, terminator, include, consume, is_required):
    stream.write_bytes(data)
    if include or (not is_required and stream.is_eof()):
        return
    end = stream.pos()
    stream.write_bytes(terminator)
    if not consume:
        stream.seek(end)
