/** Keeps the low 64 bits where `*` would give a float. */
function ksy_multiply(int $a, int $b): int {
    if (is_int($product = $a * $b)) return $product;
    [$lowA, $lowB] = [$a << 32 >> 32, $b << 32 >> 32];
    [$highA, $highB] = [($a >> 32) + ($a >> 31 & 1), ($b >> 32) + ($b >> 31 & 1)];
    return ksy_add($lowA * $lowB, ksy_add($highA * $lowB, $lowA * $highB) << 32);
}
