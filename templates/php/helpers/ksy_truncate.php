/** From 2^63 the result is a string of digits. */
function ksy_truncate(float $value) {
    if (!($value >= -2 ** 63 && $value < 2 ** 64)) throw new \OverflowException("$value is no integer of 64 bits");
    return $value < 2 ** 63 ? (int) $value : sprintf('%u', (int) ($value - 2 ** 64));
}
