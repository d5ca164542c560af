my sub _decode_marked {
    my ($big, $little, $bytes) = @_;
    my $text = _decode_units((unpack($big, $bytes) // 0) == 0xfeff ? $big : $little, $bytes);
    $text =~ s/^\x{feff}//;
    return $text;
}
