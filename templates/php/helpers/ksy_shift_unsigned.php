function ksy_shift_unsigned(int $bits, int $count): int {
    return $bits >= 0 || $count === 0 ? $bits >> $count : ($bits >> 1 & PHP_INT_MAX) >> ($count - 1);
}
