my sub _decode_units {
    my ($template, $bytes) = @_;
    my $text = pack('U*', unpack("$template*", $bytes));
    $text =~ s/([\x{d800}-\x{dbff}])([\x{dc00}-\x{dfff}])/chr((ord($1) << 10) + ord($2) - 0x35fdc00)/ge;
    $text =~ s/[^\0-\x{d7ff}\x{e000}-\x{10ffff}]/\x{fffd}/g;
    return length($bytes) % length(pack($template, 0)) ? "$text\x{fffd}" : $text;
}
