/** Keeps the low 64 bits where `-` would give a float. */
function ksy_subtract(int $a, int $b): int {
    return is_int($difference = $a - $b) ? $difference : ($a ^ PHP_INT_MIN) - ($b ^ PHP_INT_MIN);
}
