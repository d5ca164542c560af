fn ksy_substring(text: &str, from: i128, to: i128) -> String {
    let length = text.chars().count() as i128;
    let offset = |at: i128| (if at < 0 { at + length } else { at }).clamp(0, length) as usize;
    text.chars().take(offset(to)).skip(offset(from)).collect()
}
