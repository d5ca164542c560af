my sub _truncate {
    my ($x) = @_;
    die "$x is not a finite number" if $x * 0 != 0;
    return int($x);
}
