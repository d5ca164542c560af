/** Applies an operator to integers from -2^63 to 2^64 - 1, which are strings of digits from 2^63. */
function ksy_exact($a, string $operator, $b) {
    [$x, $y, $p, $q] = [ksy_bits($a), ksy_bits($b), (float) $a, (float) $b];
    // The bits of the result are exact, and a float near it tells which number they stand for.
    switch ($operator) {
        case '+': [$bits, $near] = [ksy_add($x, $y), $p + $q]; break;
        case '-': [$bits, $near] = [ksy_subtract($x, $y), $p - $q]; break;
        case '*': [$bits, $near] = [ksy_multiply($x, $y), $p * $q]; break;
        case '<<': [$bits, $near] = [$x << $y, $p * 2 ** min($y, 65)]; break;
        case '>>': [$bits, $near] = [$p < 0 ? $x >> $y : ksy_shift_unsigned($x, $y), $p / 2 ** $y]; break;
        case '&': [$bits, $isNegative] = [$x & $y, $p < 0 && $q < 0]; break;
        case '|': [$bits, $isNegative] = [$x | $y, $p < 0 || $q < 0]; break;
        case '^': [$bits, $isNegative] = [$x ^ $y, ($p < 0) !== ($q < 0)]; break;
        default:
            $bits = ksy_divide_unsigned($p < 0 ? ksy_subtract(0, $x) : $x, $q < 0 ? ksy_subtract(0, $y) : $y);
            if (($p < 0) !== ($q < 0)) $bits = ksy_add(~$bits, ksy_multiply(ksy_subtract(0, $bits), $y) === $x ? 1 : 0);
            if ($operator === '/') $near = $p / $q;
            else [$bits, $isNegative] = [$rest = ksy_subtract($x, ksy_multiply($bits, $y)), $q < 0 && $rest !== 0];
    }
    $result = ($isNegative ?? $near < 2 ** 62) ? $bits : ksy_wide($bits);
    if (isset($near) ? abs($near - (float) $result) > 2 ** 32 : $isNegative && $bits >= 0)
        throw new \OverflowException('an integer does not fit 64 bits');
    return $result;
}
