import { APOSTROPHE, byteSet, IN_WORD, SPACE } from "./bytes.js";

const MARKERS = ["* ", "# ", "// ", "/// ", "-- "].map((marker) => Buffer.from(marker));

/** What neither ends a comment or string nor starts markup within one. */
const IN_PROSE = byteSet(/[\w\x80-\xff ,.:;()!?=+|~^/`-]/);
const STARTS_MARKER = byteSet(/[*#/-]/);

/** The length of the comment marker at `at`, with its space; 0 where there is none. */
export function markerLength(source: Buffer, at: number): number {
  if (STARTS_MARKER[source[at] as number] !== 1) return 0;
  return MARKERS.find((marker) => marker.every((code, index) => source[at + index] === code))?.length ?? 0;
}

/** Where the plain prose that begins at `start` ends: at `end`, or else at the space before any markup. */
export function proseEnd(source: Buffer, start: number, end: number): number {
  let lastSpace = start;
  for (let at = start; at < end; at++) {
    const code = source[at] as number;
    if (code === SPACE) lastSpace = at;
    else if (IN_PROSE[code] === 0 && !(code === APOSTROPHE && IN_WORD[source[at + 1] as number] === 1))
      return lastSpace;
  }
  return end;
}
