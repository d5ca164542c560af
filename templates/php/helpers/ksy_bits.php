/** The low 64 bits of an int, or of a string of digits. */
function ksy_bits($number): int {
    if (!is_string($number)) return $number;
    $last = (int) substr($number, -1);
    return ((int) substr($number, 0, -1) * 5 + ($last >> 1)) << 1 | $last & 1;
}
