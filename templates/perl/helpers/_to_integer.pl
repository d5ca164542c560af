my sub _to_integer {
    my ($text, $base) = @_;
    my $prefix = {2 => '0b_?', 8 => '0o_?', 16 => '0x_?'}->{$base} // '';
    my ($sign, $digits) = lc($text) =~ /^\s*([+-]?)(?:$prefix)?([0-9a-z]+(?:_[0-9a-z]+)*)\s*\z/
        or die "'$text' is not a number";
    my $value = 0;
    for my $digit (map { index('0123456789abcdefghijklmnopqrstuvwxyz', $_) } $digits =~ /[^_]/g) {
        die "'$text' is not a number in base $base" if $digit >= $base;
        $value = $value * $base + $digit;
    }
    return $sign eq '-' ? -$value : $value;
}
