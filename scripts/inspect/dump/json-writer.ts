import { unicodeEscape } from "../../text.js";
import type { Scalar, ValueSink } from "./walk.js";

const CHUNK_BYTES = 1 << 18;
/** Long strings and byte arrays are written in pieces of this many units, each 6 bytes at most. */
const PIECE = 1 << 14;
const [QUOTE, SPACE, NEWLINE, COMMA, BACKSLASH, ZERO] = [0x22, 0x20, 0x0a, 0x2c, 0x5c, 0x30];
const HEX = "0123456789abcdef";
/** JSON may hold these as they are, but a terminal would act on them. */
const CONTROLS = /[\u007f-\u009f\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
const encoder = new TextEncoder();

/** Writes JSON as UTF-8 in chunks, and holds only one. `write` must be done with a chunk when it returns. */
export class JsonWriter implements ValueSink {
  private readonly chunk = new Uint8Array(CHUNK_BYTES);
  private length = 0;
  private depth = 0;
  private isFirst = true;
  private isAfterKey = true;

  constructor(
    private readonly write: (chunk: Uint8Array) => void,
    private readonly isPretty: boolean,
  ) {}

  open(isArray: boolean): void {
    this.startValue();
    this.ascii(isArray ? "[" : "{");
    this.depth++;
    this.isFirst = true;
  }

  close(isArray: boolean): void {
    this.depth--;
    if (this.isPretty && !this.isFirst) this.newLine();
    this.ascii(isArray ? "]" : "}");
    this.isFirst = false;
  }

  key(name: string): void {
    this.startValue();
    this.string(name);
    this.ascii(this.isPretty ? ": " : ":");
    this.isAfterKey = true;
  }

  scalar(value: Scalar): void {
    this.startValue();
    if (typeof value === "number") this.number(value);
    else if (typeof value === "string") this.string(value);
    else if (value instanceof Uint8Array) this.hex(value);
    else this.ascii(String(value));
  }

  /** Ends the document with a newline. */
  finish(): void {
    this.ascii("\n");
    this.flush();
  }

  private startValue(): void {
    if (this.isAfterKey) this.isAfterKey = false;
    else {
      this.reserve(1);
      if (!this.isFirst) this.chunk[this.length++] = COMMA;
      if (this.isPretty) this.newLine();
    }
    this.isFirst = false;
  }

  private newLine(): void {
    this.reserve(1 + this.depth * 2);
    this.chunk[this.length++] = NEWLINE;
    for (let left = this.depth * 2; left > 0; left--) this.chunk[this.length++] = SPACE;
  }

  private number(value: number): void {
    if (value >>> 0 !== value) return this.ascii(Number.isFinite(value) ? String(value) : `"${value}"`);
    if (Object.is(value, -0)) return this.ascii("-0.0");
    this.reserve(10);
    let end = this.length + 1;
    for (let power = 10; power <= value; power *= 10) end++;
    for (let at = end, rest = value >>> 0; at > this.length; rest = (rest / 10) >>> 0)
      this.chunk[--at] = ZERO + (rest % 10);
    this.length = end;
  }

  private string(text: string): void {
    if (text.length > PIECE) return this.escaped(text);
    this.reserve(text.length + 2);
    const { chunk } = this;
    let at = this.length;
    chunk[at++] = QUOTE;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < SPACE || code > 0x7e || code === QUOTE || code === BACKSLASH) return this.escaped(text);
      chunk[at++] = code;
    }
    chunk[at++] = QUOTE;
    this.length = at;
  }

  private escaped(text: string): void {
    this.ascii('"');
    // A surrogate pair that a piece splits becomes two escapes, which mean the same.
    for (let from = 0; from < text.length; from += PIECE) {
      const piece = JSON.stringify(text.slice(from, from + PIECE))
        .slice(1, -1)
        .replace(CONTROLS, unicodeEscape);
      this.reserve(Math.min(piece.length * 3, PIECE * 6));
      this.length += encoder.encodeInto(piece, this.chunk.subarray(this.length)).written;
    }
    this.ascii('"');
  }

  private hex(bytes: Uint8Array): void {
    const { chunk } = this;
    this.ascii('"');
    for (let from = 0; from < bytes.length; from += PIECE) {
      const to = Math.min(from + PIECE, bytes.length);
      this.reserve((to - from) * 3);
      let at = this.length;
      for (let i = from; i < to; i++) {
        const byte = bytes[i] as number;
        if (i > 0) chunk[at++] = SPACE;
        chunk[at++] = HEX.charCodeAt(byte >> 4);
        chunk[at++] = HEX.charCodeAt(byte & 15);
      }
      this.length = at;
    }
    this.ascii('"');
  }

  private ascii(text: string): void {
    this.reserve(text.length);
    for (let i = 0; i < text.length; i++) this.chunk[this.length++] = text.charCodeAt(i);
  }

  private reserve(bytes: number): void {
    if (this.length + bytes > CHUNK_BYTES) this.flush();
  }

  private flush(): void {
    this.write(this.chunk.subarray(0, this.length));
    this.length = 0;
  }
}
