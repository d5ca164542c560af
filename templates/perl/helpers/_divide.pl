my sub _divide {
    my ($x, $y) = @_;
    # Perl divides without a float only where nothing is left over.
    my $rest = abs($x) % abs($y);
    my $quotient = int((abs($x) - $rest) / abs($y));
    return ($x < 0) == ($y < 0) ? $quotient : -$quotient - ($rest ? 1 : 0);
}
