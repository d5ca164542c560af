/** The least item for a sign of -1, and the greatest for 1. */
function ksy_extreme(array $items, int $sign, callable $compare) {
    if (!$items) throw new \LengthException('an empty array has no least or greatest item');
    $found = $items[0];
    foreach ($items as $item) if ($compare($item, $found) * $sign > 0) $found = $item;
    return $found;
}
