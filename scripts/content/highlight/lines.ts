const [NEWLINE, RETURN] = [10, 13];

/** Visits the first `maxLines` lines, without their LF or CRLF. A final line break starts no further line. */
export function forEachLine(
  source: Buffer,
  maxLines: number,
  visit: (start: number, end: number) => void,
): void {
  let start = 0;
  for (let count = 0; count < maxLines && (count === 0 || start < source.length); count++) {
    let end = start;
    while (end < source.length && source[end] !== NEWLINE) end++;
    visit(start, end > start && end < source.length && source[end - 1] === RETURN ? end - 1 : end);
    start = end + 1;
  }
}
