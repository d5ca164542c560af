my sub _substring {
    my ($text, @ends) = @_;
    my $length = length($text);
    my ($from, $to) = map { $_ < -$length ? 0 : $_ < 0 ? $_ + $length : $_ > $length ? $length : $_ } @ends;
    return $to > $from ? substr($text, $from, $to - $from) : '';
}
