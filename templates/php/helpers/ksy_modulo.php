/** Has the sign of the divisor. */
function ksy_modulo($a, $b) {
    $rest = is_int($a) && is_int($b) ? $a % $b : fmod($a, $b);
    return $rest != 0 && ($rest < 0) !== ($b < 0) ? $rest + $b : $rest;
}
