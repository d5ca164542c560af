/** A negative end counts from the end of the text. */
function ksy_substring(string $text, int $from, int $to): string {
    $length = iconv_strlen($text, 'UTF-8');
    [$from, $to] = [$from < 0 ? max($from + $length, 0) : $from, $to < 0 ? $to + $length : min($to, $length)];
    return $from < $to ? iconv_substr($text, $from, $to - $from, 'UTF-8') : '';
}
