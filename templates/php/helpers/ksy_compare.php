/** Compares integers that are strings of digits from 2^63. */
function ksy_compare($a, $b): int {
    return is_string($a) <=> is_string($b) ?: ksy_bits($a) <=> ksy_bits($b);
}
