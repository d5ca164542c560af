fn ksy_utf32(bytes: &Vec<u8>, unit: fn([u8; 4]) -> u32) -> String {
    let character = |bytes: &[u8]| char::from_u32(unit(bytes.try_into().ok()?));
    bytes.chunks(4).map(|bytes| character(bytes).unwrap_or('\u{fffd}')).collect()
}
