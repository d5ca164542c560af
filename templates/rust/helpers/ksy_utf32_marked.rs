fn ksy_utf32_marked(bytes: &Vec<u8>) -> KResult<String> {
    let text = ksy_utf32(bytes, if bytes.starts_with(&[0, 0, 0xfe, 0xff]) { u32::from_be_bytes } else { u32::from_le_bytes });
    Ok(text.strip_prefix('\u{feff}').unwrap_or(&text).to_string())
}
