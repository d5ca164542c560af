// Texts are read as UTF-8 bytes, which spares a string for each of millions of words.

const byteOf = (character: string) => character.charCodeAt(0);

export const TAB = byteOf("\t");
export const NEWLINE = byteOf("\n");
export const RETURN = byteOf("\r");
export const SPACE = byteOf(" ");
export const AMPERSAND = byteOf("&");
export const APOSTROPHE = byteOf("'");
export const LESS_THAN = byteOf("<");
export const BACKSLASH = byteOf("\\");
export const SMALL_Z = byteOf("z");
export const BRACE = byteOf("{");

/** A table with 1 for each byte that matches `pattern`. */
export const byteSet = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));

/** Words take in all that is not ASCII. */
export const IN_WORD = byteSet(/[\w\x80-\xff]/);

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
