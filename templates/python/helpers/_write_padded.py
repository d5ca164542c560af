def _write_padded(stream, data, terminator, include, size, pad):
    """Fills a size with the bytes, as much of the terminator as there is room for, and padding."""
    if len(data) > size:
        raise kaitaistruct.ConsistencyError("size", size, len(data))
    stream.write_bytes((data if include else data + terminator).ljust(size, pad)[:size])
