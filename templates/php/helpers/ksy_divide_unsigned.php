function ksy_divide_unsigned(int $a, int $b): int {
    if ($b < 0) return $a < 0 && $a >= $b ? 1 : 0;
    if ($a >= 0) return intdiv($a, $b);
    $half = $a >> 1 & PHP_INT_MAX;
    return intdiv($half, $b) << 1 | ($half % $b + ($a & 1) >= $b - $half % $b ? 1 : 0);
}
