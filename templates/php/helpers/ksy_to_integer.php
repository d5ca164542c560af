/** From 2^63 the result is a string of digits. */
function ksy_to_integer(string $text, int $radix) {
    $prefix = [2 => '0b', 8 => '0o', 16 => '0x'][$radix] ?? '';
    $digits = substr('0123456789abcdefghijklmnopqrstuvwxyz', 0, $radix);
    if (!preg_match("/^\\s*([-+]?)(?:$prefix)?([$digits]+)\\s*$/i", $text, $parts))
        throw new \UnexpectedValueException("\"$text\" is not a number");
    $value = 0;
    foreach (str_split($parts[2], 11) as $piece) {
        $shifted = $value === 0 ? 0 : ksy_exact($value, '*', $radix ** strlen($piece));
        $part = (int) base_convert($piece, $radix, 10) * ($parts[1] === '-' ? -1 : 1);
        $value = $shifted === 0 ? $part : ksy_exact($shifted, '+', $part);
    }
    return $value;
}
