import { limits } from "../../limits.js";
import { ByteCache } from "./byte-cache.js";
import { BACKSLASH, BRACE, byteSet, IN_WORD, SMALL_Z, SPACE, TAB } from "./bytes.js";
import { markerLength, proseEnd } from "./prose.js";
import { escapeLike, type StandIn } from "./stand-ins.js";

const STARTS_ESCAPE = byteSet(/[a-z\d\x80-\xff]/);

/** Most words belong to one format, so a larger cache would gain little. */
const WORD_CACHE_BYTES = 64 * 1024;

/**
 * A line with its words replaced by stand-ins, its indent by one blank and a comment's prose by one letter.
 * It is ASCII. One object is filled anew for each line, as a build has millions of them.
 */
export class Shape {
  /** A stand-in is at most twice as long as its word. */
  readonly bytes = Buffer.allocUnsafeSlow(2 * limits.highlightLineBytes);
  length = 0;
  /** For each byte of the shape, and for its end, the place in the source. */
  readonly places = new Int32Array(this.bytes.length + 1);
  readonly #words: ByteCache<string>;
  readonly #escapes = new ByteCache(escapeLike, WORD_CACHE_BYTES);

  constructor(
    standIn: StandIn,
    private readonly keepsIndent: boolean,
  ) {
    this.#words = new ByteCache(standIn, WORD_CACHE_BYTES);
  }

  /** Becomes the shape of the line from `start` to `end` of `source`. */
  read(source: Buffer, start: number, end: number): void {
    let at = start;
    this.length = 0;
    for (; at < end && (source[at] === SPACE || source[at] === TAB); at++)
      if (at === start || this.keepsIndent) this.#put(source[at] as number, at);
    const prose = at + markerLength(source, at);
    if (prose > at) {
      for (; at < prose; at++) this.#put(source[at] as number, at);
      at = proseEnd(source, prose, end);
      if (at > prose) this.#put(SMALL_Z, prose);
    }
    while (at < end) {
      const first = at;
      const code = source[at++] as number;
      if (IN_WORD[code] === 0) {
        this.#put(code, first);
        continue;
      }
      while (at < end && IN_WORD[source[at] as number] === 1) at++;
      const isEscape = isEscapeAt(source, first);
      const word = (isEscape ? this.#escapes : this.#words).get(source, first, at);
      // Where the colour changes within a word, as in `0x1F` or `10UL`, it does so near one of its ends.
      const head = isEscape ? word.length : word.startsWith("0x") ? 3 : 1;
      for (let index = 0; index < word.length; index++)
        this.#put(word.charCodeAt(index), index < head ? first + index : at - word.length + index);
    }
    this.places[this.length] = end;
  }

  #put(code: number, place: number): void {
    this.places[this.length] = place;
    this.bytes[this.length++] = code;
  }
}

/** Whether a word is part of an escape: `\x1F`, `\u{1F}`. PHP's `\Kaitai`, with its capital, is a name. */
function isEscapeAt(source: Buffer, at: number): boolean {
  if (at > 2 && source[at - 1] === BRACE) return source[at - 3] === BACKSLASH;
  return at > 0 && source[at - 1] === BACKSLASH && STARTS_ESCAPE[source[at] as number] === 1;
}
