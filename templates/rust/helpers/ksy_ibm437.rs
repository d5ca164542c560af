// The runtime makes spaces of the control characters.
fn ksy_ibm437(bytes: &Vec<u8>) -> String {
    const HIGH: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
        └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";
    let high = |byte: u8| HIGH.chars().nth(byte.checked_sub(0x80)?.into());
    bytes.iter().map(|&byte| high(byte).unwrap_or(byte.into())).collect()
}
