fn ksy_terminate(bytes: &Vec<u8>, end: &[u8], include: bool) -> Vec<u8> {
    let found = bytes.chunks(end.len()).position(|unit| unit == end);
    bytes[..found.map_or(bytes.len(), |index| (index + usize::from(include)) * end.len())].to_vec()
}
