function ksy_decode(string $bytes, string $encoding): string {
    $text = @iconv($encoding, 'UTF-8', $bytes);
    if ($text === false) throw new \UnexpectedValueException("cannot decode bytes as $encoding");
    return $text;
}
