fn ksy_read_terminated<S: KStream>(io: &S, end: &[u8], include: bool, consume: bool, required: bool) -> KResult<Vec<u8>> {
    let mut bytes = Vec::new();
    while io.size().saturating_sub(io.pos()) >= end.len() {
        let unit = io.read_bytes(end.len())?;
        if include || unit != end {
            bytes.extend(&unit);
        }
        if unit == end {
            if !consume {
                io.seek(io.pos() - end.len())?;
            }
            return Ok(bytes);
        }
    }
    if required {
        return Err(KError::NoTerminatorFound);
    }
    bytes.extend(io.read_bytes_full()?);
    Ok(bytes)
}
