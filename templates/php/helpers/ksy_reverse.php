function ksy_reverse(string $text): string {
    return iconv('UTF-32LE', 'UTF-8', strrev(iconv('UTF-8', 'UTF-32BE', $text)));
}
