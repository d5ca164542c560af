def _check_terminator(id, data, terminator, include):
    """Gives the bytes back, unless a terminator in them would end them early."""
    length = len(KaitaiStream.bytes_terminate_multi(data, terminator, include))
    if length != len(data):
        raise kaitaistruct.ConsistencyError(id, length, len(data))
    return data
