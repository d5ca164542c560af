my sub _shift_right {
    my ($x, $count) = @_;
    return $x < 0 ? -1 - ((-1 - $x) >> $count) : $x >> $count;
}
