fn ksy_to_integer(text: &str, radix: i128) -> KResult<i128> {
    let text = text.trim().to_ascii_lowercase();
    let digits = text.strip_prefix(['-', '+']).unwrap_or(&text);
    let prefix = match radix { 2 => "0b", 8 => "0o", 16 => "0x", _ => "" };
    let digits = digits.strip_prefix(prefix).unwrap_or(digits);
    if !(2..=36).contains(&radix) || digits.starts_with(['-', '+']) {
        return Err(KError::CastError);
    }
    let value = i128::from_str_radix(digits, radix as u32).ok();
    ksy_within_64_bits(value.map(|value| if text.starts_with('-') { -value } else { value }))
}
