/** The bits of an unsigned integer as its value: an int below 2^63, and a string of digits from there. */
function ksy_wide(int $bits) {
    return $bits < 0 ? sprintf('%u', $bits) : $bits;
}
