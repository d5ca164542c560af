function ksy_natural(int $count): int {
    if ($count < 0) throw new \RangeException('a count is out of range');
    return $count;
}
