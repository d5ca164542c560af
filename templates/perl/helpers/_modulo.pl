my sub _modulo {
    my ($x, $y) = @_;
    die 'Illegal modulus zero' if $y == 0;
    require POSIX;
    my $rest = POSIX::fmod($x, $y);
    return $rest != 0 && ($rest < 0) != ($y < 0) ? $rest + $y : $rest;
}
