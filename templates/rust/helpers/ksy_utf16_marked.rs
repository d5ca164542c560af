fn ksy_utf16_marked(bytes: &Vec<u8>) -> KResult<String> {
    let text = bytes_to_str(bytes, if bytes.starts_with(&[0xfe, 0xff]) { "UTF-16BE" } else { "UTF-16LE" })?;
    Ok(text.strip_prefix('\u{feff}').unwrap_or(&text).to_string())
}
