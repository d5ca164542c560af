/** Keeps the low 64 bits where `+` would give a float. */
function ksy_add(int $a, int $b): int {
    return is_int($sum = $a + $b) ? $sum : ($a ^ PHP_INT_MIN) + ($b ^ PHP_INT_MIN);
}
