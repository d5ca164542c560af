my sub _or {
    my ($x, $y) = @_;
    return _signed($x | $y, $x < 0 || $y < 0);
}
