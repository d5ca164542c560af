function ksy_compare_unsigned(int $a, int $b): int {
    return ($a ^ PHP_INT_MIN) <=> ($b ^ PHP_INT_MIN);
}
