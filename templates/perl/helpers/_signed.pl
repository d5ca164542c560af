my sub _signed {
    my ($bits, $is_negative) = @_;
    return $is_negative ? unpack('q', pack('Q', $bits)) : $bits;
}
