/** Rounds down. */
function ksy_divide(int $a, int $b): int {
    return intdiv($a, $b) - (($a ^ $b) < 0 && $a % $b !== 0 ? 1 : 0);
}
