// The runtime takes these encodings for those of Windows, which have other characters at 0x80 to 0x9f.
fn ksy_iso_8859(bytes: &Vec<u8>, encoding: &str) -> KResult<String> {
    let text = bytes_to_str(bytes, encoding)?;
    if text.len() == bytes.len() {
        return Ok(text);
    }
    Ok(bytes.iter().zip(text.chars()).map(|(&byte, other)| if byte < 0xa0 { byte.into() } else { other }).collect())
}
