/**
 * The bits of a unit, for `UTF-16` and `UTF-32` with no `LE` or `BE`. As in Python, a byte-order mark then
 * gives the order and is dropped, and text without one is little-endian.
 */
export const markedBits = (encoding: string): string | undefined => /^utf[-_]?(16|32)$/i.exec(encoding)?.[1];
