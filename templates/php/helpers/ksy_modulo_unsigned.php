function ksy_modulo_unsigned(int $a, int $b): int {
    return ($a | $b) >= 0 ? $a % $b : ksy_subtract($a, ksy_multiply(ksy_divide_unsigned($a, $b), $b));
}
