import { AMPERSAND, LESS_THAN, NEWLINE, RETURN } from "./bytes.js";
import type { Shape } from "./shape.js";

/** A coloured stretch of a shape. */
export interface Span {
  start: number;
  end: number;
  /** The character code of its one-letter class. */
  name: number;
}

/** The spans of a shape, given each character's class or a space. Blanks are coloured so as to save tags. */
export function spansOf(shape: string, classes: string): Span[] {
  const spans: Span[] = [];
  let last = " ";
  for (let at = 0; at < shape.length; at++) {
    if (shape[at] === " " || shape[at] === "\t") continue;
    const name = classes.charAt(at);
    const open = name === last ? spans.at(-1) : undefined;
    last = name;
    if (name === " ") continue;
    if (open) open.end = at + 1;
    else spans.push({ start: at, end: at + 1, name: name.charCodeAt(0) });
  }
  return spans;
}

const OPEN = Buffer.from("<i class=?>");
const CLOSE = Buffer.from("</i>");
const END_OF_LINE = Buffer.from("</span>");
const ENTITIES = new Map([
  [AMPERSAND, Buffer.from("&amp;")],
  [LESS_THAN, Buffer.from("&lt;")],
  // A browser would make a line break of it.
  [RETURN, Buffer.from("&#13;")],
]);

/** Writes lines of `source` as HTML. Each byte of a line is written once and in order, whatever the spans. */
export class HtmlWriter {
  #html: Buffer;
  #length = 0;

  #count = 0;

  /** With an `anchor` such as `L`, each line is a span with the id `L1`, `L2` and so on. */
  constructor(
    private readonly source: Buffer,
    private readonly anchor?: string,
  ) {
    this.#html = Buffer.allocUnsafe(4 * source.length);
  }

  /** Adds the line from `start` to `end`, whose shape has these spans. */
  writeLine(start: number, end: number, places: Shape["places"], spans: readonly Span[]): void {
    const tag = this.anchor === undefined ? "" : `<span id=${this.anchor}${++this.#count}>`;
    this.#reserve(
      "&amp;".length * (end - start) + (OPEN.length + CLOSE.length) * spans.length + 2 * tag.length + 1,
    );
    for (let index = 0; index < tag.length; index++) this.#html[this.#length++] = tag.charCodeAt(index);
    let at = start;
    for (const span of spans) {
      at = this.#text(at, places[span.start] as number);
      this.#markup(OPEN);
      this.#html[this.#length - 2] = span.name;
      at = this.#text(at, places[span.end] as number);
      this.#markup(CLOSE);
    }
    this.#text(at, end);
    if (tag) this.#markup(END_OF_LINE);
    this.#html[this.#length++] = NEWLINE;
  }

  /** The lines, with a newline between each two. Undefined where there are none. */
  html(): Buffer | undefined {
    return this.#length === 0 ? undefined : this.#html.subarray(0, this.#length - 1);
  }

  /** Returns how far the source has then been written. */
  #text(start: number, end: number): number {
    const source = this.source;
    const html = this.#html;
    let at = start;
    // A tag must not split the bytes of one character.
    for (; at < end || (at < source.length && ((source[at] as number) & 0xc0) === 0x80); at++) {
      const code = source[at] as number;
      if (code === AMPERSAND || code === LESS_THAN || code === RETURN)
        this.#markup(ENTITIES.get(code) as Buffer);
      else html[this.#length++] = code;
    }
    return at;
  }

  #markup(bytes: Buffer): void {
    for (let index = 0; index < bytes.length; index++)
      this.#html[this.#length + index] = bytes[index] as number;
    this.#length += bytes.length;
  }

  #reserve(bytes: number): void {
    if (this.#length + bytes > this.#html.length)
      this.#html = Buffer.concat([this.#html.subarray(0, this.#length)], 2 * (this.#length + bytes));
  }
}
