// The runtime of the TypeScript parsers that ksy-gallery generates. It has no dependencies, and a bundler
// drops what a parser does not use. It is in the public domain: SPDX-License-Identifier: CC0-1.0

/** Bytes that do not fit the spec. */
export class ParseError extends Error {
  override name = "ParseError";
  /** The member that failed, from the structure that was being read: `chunks[2].len`. */
  field = "";
  /** Where reading stopped, in the input or in the output of a `process`. A computed value has none. */
  offset: number | undefined;
  readonly reason: string;

  constructor(reason: string, offset?: number) {
    super(reason);
    this.reason = reason;
    this.offset = offset;
  }
}

/** A value that breaks its `contents` or its `valid`. */
export class ValidationError extends ParseError {
  override name = "ValidationError";
}

/** Add a member to this interface to give an opaque type its TypeScript type. */
export interface OpaqueTypes {}
export type Opaque<Name> = Name extends keyof OpaqueTypes ? OpaqueTypes[Name] : unknown;

interface Ending {
  /** The terminator is a part of the value. */
  include?: boolean;
  /** It stays in the stream. */
  keep?: boolean;
  /** The stream may end before it. */
  optional?: boolean;
}

/** Reads values from bytes. Reading whole bytes drops what is left of the current one. */
export class Stream {
  /** The routines and opaque types that were passed to `fromBytes`. */
  declare readonly extensions: unknown;
  declare private readonly data: Uint8Array;
  declare private readonly view: DataView;
  declare private readonly start: number;
  declare private readonly end: number;
  declare private cursor: number;
  declare private bits: number;
  declare private bitsLeft: number;

  private constructor(data: Uint8Array, view: DataView, start: number, end: number, extensions: unknown) {
    this.data = data;
    this.view = view;
    this.start = this.cursor = start;
    this.end = end;
    this.bits = this.bitsLeft = 0;
    this.extensions = extensions;
  }

  static of(bytes: Uint8Array | ArrayBuffer, extensions?: unknown): Stream {
    const view = ArrayBuffer.isView(bytes)
      ? new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
      : new DataView(bytes);
    const data = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    return new Stream(data, view, 0, data.length, extensions);
  }

  get size(): number {
    return this.end - this.start;
  }

  get pos(): number {
    return this.cursor - this.start;
  }

  /** The position in the whole input. */
  get offset(): number {
    return this.cursor;
  }

  get isEof(): boolean {
    return this.cursor >= this.end && this.bitsLeft === 0;
  }

  /** Reads at another position, and comes back. Without a position, it reads on from where the stream is. */
  at<T>(pos: number | undefined, read: (io: Stream) => T): T {
    const before = this.cursor;
    if (pos !== undefined) this.seek(pos);
    try {
      return read(this);
    } catch (error) {
      throw located(error, this);
    } finally {
      if (pos !== undefined) this.seek(before - this.start);
    }
  }

  seek(pos: number): void {
    if (pos < 0) throw new ParseError(`the position is ${pos}`);
    this.cursor = this.start + pos;
    this.bitsLeft = 0;
  }

  /** Moves past some bytes, and gives the place of the first. */
  private take(count: number): number {
    const at = this.cursor;
    if (at + count > this.end) this.lack(count);
    this.cursor = at + count;
    this.bitsLeft = 0;
    return at;
  }

  private lack(count: number): void {
    const left = Math.max(this.end - this.cursor, 0);
    if (count > 0) throw new ParseError(`needs ${count} bytes, but the stream has ${left} left`, this.cursor);
  }

  u1(): number { return this.view.getUint8(this.take(1)); }
  s1(): number { return this.view.getInt8(this.take(1)); }
  u2le(): number { return this.view.getUint16(this.take(2), true); }
  u2be(): number { return this.view.getUint16(this.take(2)); }
  u4le(): number { return this.view.getUint32(this.take(4), true); }
  u4be(): number { return this.view.getUint32(this.take(4)); }
  u8le(): bigint { return this.view.getBigUint64(this.take(8), true); }
  u8be(): bigint { return this.view.getBigUint64(this.take(8)); }
  s2le(): number { return this.view.getInt16(this.take(2), true); }
  s2be(): number { return this.view.getInt16(this.take(2)); }
  s4le(): number { return this.view.getInt32(this.take(4), true); }
  s4be(): number { return this.view.getInt32(this.take(4)); }
  s8le(): bigint { return this.view.getBigInt64(this.take(8), true); }
  s8be(): bigint { return this.view.getBigInt64(this.take(8)); }
  f4le(): number { return this.view.getFloat32(this.take(4), true); }
  f4be(): number { return this.view.getFloat32(this.take(4)); }
  f8le(): number { return this.view.getFloat64(this.take(8), true); }
  f8be(): number { return this.view.getFloat64(this.take(8)); }

  /** Up to 24 bits, the highest first. */
  bitsBe(count: number): number {
    const lacking = count - this.bitsLeft;
    let { bits } = this;
    if (lacking > 0) {
      const width = (lacking + 7) & ~7;
      bits = (bits << width) | (this.word(width >> 3, false) >>> -width);
      this.bits = bits & 0xff;
    }
    return (bits >> (this.bitsLeft = -lacking & 7)) & ~(-1 << count);
  }

  /** Up to 24 bits, the lowest first. */
  bitsLe(count: number): number {
    const { bitsLeft } = this;
    let bits = this.bits & ~(-1 << bitsLeft);
    if (count > bitsLeft) bits |= this.word((count - bitsLeft + 7) >> 3, true) << bitsLeft;
    this.bits = (bits >> count) & 0xff;
    this.bitsLeft = (bitsLeft - count) & 7;
    return bits & ~(-1 << count);
  }

  /** Moves past up to three bytes, and gives them with those that follow: one read of four is the fastest. */
  private word(size: number, isLittleEndian: boolean): number {
    const at = this.cursor;
    if (at + 4 > this.end) return this.lastWord(size, isLittleEndian);
    this.cursor = at + size;
    return this.view.getInt32(at, isLittleEndian);
  }

  private lastWord(size: number, isLittleEndian: boolean): number {
    const at = this.take(size);
    let word = 0;
    for (let index = 0; index < size; index++) word |= this.data[at + index]! << (isLittleEndian ? index * 8 : 24 - index * 8);
    return word;
  }

  longBitsBe(count: number): number {
    return count <= 24 ? this.bitsBe(count) : this.longBitsBe(count - 24) * 2 ** 24 + this.bitsBe(24);
  }

  longBitsLe(count: number): number {
    return count <= 24 ? this.bitsLe(count) : this.bitsLe(24) + this.longBitsLe(count - 24) * 2 ** 24;
  }

  bigBitsBe(count: number): bigint {
    return count <= 48 ? BigInt(this.longBitsBe(count)) : (this.bigBitsBe(count - 48) << 48n) | this.bigBitsBe(48);
  }

  bigBitsLe(count: number): bigint {
    return count <= 48 ? BigInt(this.longBitsLe(count)) : this.bigBitsLe(48) | (this.bigBitsLe(count - 48) << 48n);
  }

  /** A view of the next bytes, or of all that are left. */
  bytes(size = Math.max(this.end - this.cursor, 0)): Uint8Array {
    if (size < 0) throw new ParseError(`the size is ${size}`, this.cursor);
    const at = this.take(size);
    return this.data.subarray(at, at + size);
  }

  /** The next bytes as text, in an encoding that contains ASCII. */
  text(size: number, decode: (bytes: Uint8Array) => string): string {
    const { cursor } = this;
    const text = size > 0 && cursor + size <= this.end ? shortAscii(this.data, cursor, size) : undefined;
    if (text === undefined) return decode(this.bytes(size));
    this.take(size);
    return text;
  }

  bytesUntil(terminator: number[], { include, keep, optional }: Ending = {}): Uint8Array {
    const { cursor } = this;
    const end = indexOf(this.data, terminator, cursor, this.end);
    if (end < 0 && optional) return this.bytes();
    if (end < 0) throw new ParseError(`the stream ends before the terminator ${shown(terminator)}`, cursor);
    this.take(end - cursor + (keep ? 0 : terminator.length));
    return this.data.subarray(cursor, end + (include ? terminator.length : 0));
  }

  contents(expected: number[]): Uint8Array {
    const { cursor } = this;
    const bytes = this.bytes(expected.length);
    if (compareBytes(bytes, expected) === 0) return bytes;
    throw new ValidationError(`expected ${shown(expected)}, found ${shown(bytes)}`, cursor);
  }

  /** A stream of the next bytes, or of all that are left. */
  substream(size = Math.max(this.end - this.cursor, 0)): Stream {
    if (size < 0) throw new ParseError(`the size is ${size}`, this.cursor);
    const at = this.take(size);
    return new Stream(this.data, this.view, at, at + size, this.extensions);
  }

  /** A stream of bytes that were cut or processed. */
  over(bytes: Uint8Array): Stream {
    const at = bytes.byteOffset - this.data.byteOffset;
    if (bytes.buffer !== this.data.buffer || at < 0 || at > this.data.length) return Stream.of(bytes, this.extensions);
    return new Stream(this.data, this.view, at, at + bytes.length, this.extensions);
  }
}

// Errors

/** What had been stored of the member that failed, where that is not nothing. */
const partial = /* @__PURE__ */ new WeakMap<ParseError, unknown>();

export const invalid = (reason: string): ParseError => new ParseError(reason);

function located(thrown: unknown, io?: Stream): ParseError {
  const reason = thrown instanceof Error ? thrown.message : String(thrown);
  const error = thrown instanceof ParseError ? thrown : Object.assign(new ParseError(reason), { cause: thrown });
  error.offset ??= io?.offset;
  return error;
}

function within(error: ParseError, step: string): ParseError {
  error.field = step + (error.field === "" || error.field.startsWith("[") ? "" : ".") + error.field;
  error.message = `${error.field}${error.offset === undefined ? "" : ` at offset ${error.offset}`}: ${error.reason}`;
  error.stack = `${error.name}: ${error.message}${/\n +at .*/s.exec(error.stack ?? "")?.[0] ?? ""}`;
  return error;
}

/** Fields are assigned in their order, so the first that is missing is the one that failed. */
export function failure(thrown: unknown, io: Stream, owner: object, fields: string[]): ParseError {
  const error = located(thrown, io);
  const done = fields.filter((field) => Object.keys(owner).includes(field)).length;
  const isLastAssigned = partial.has(error) && partial.get(error) === Reflect.get(owner, fields[done - 1] ?? "");
  const field = fields[isLastAssigned ? done - 1 : done] ?? fields[done - 1] ?? "";
  partial.delete(error);
  return within(error, field);
}

/** `forget` takes back a value that was stored before it was whole. */
export function lazily<T>(name: string, compute: () => T, forget?: () => void): T {
  try {
    return compute();
  } catch (error) {
    forget?.();
    throw within(located(error), name);
  }
}

export function valid<T>(offset: number, value: T, test: (value: T) => boolean, wanted: string, isStored = false): T {
  if (test(value)) return value;
  const error = new ValidationError(`expected ${wanted}, found ${shown(value)}`, offset);
  if (isStored) partial.set(error, value);
  throw error;
}

function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (!(value instanceof Uint8Array) && !Array.isArray(value)) return String(value);
  const bytes = Array.from(value.slice(0, 32), (byte: number) => byte.toString(16).padStart(2, "0"));
  return `[${bytes.join(" ")}${value.length > 32 ? " ..." : ""}]`;
}

// Repeats. `items` is given where an item may look at those before it. A switch that matches no case adds no item.

function atItem(thrown: unknown, index: number, items: unknown[]): ParseError {
  const error = within(located(thrown), `[${index}]`);
  partial.set(error, items);
  return error;
}

export function repeat<T>(count: number, read: (index: number) => T | undefined, items?: NoInfer<T>[]): T[] {
  // A damaged count must not claim memory that no item fills.
  items ??= new Array<T>(Math.max(0, Math.min(count, 1 << 20)));
  let length = 0;
  try {
    for (let index = 0; index < count; index++) {
      const item = read(index);
      if (item !== undefined) items[length++] = item;
    }
  } catch (error) {
    throw atItem(error, length, items);
  }
  if (length < count) items.length = length;
  return items;
}

export function repeatToEnd<T>(io: Stream, read: (index: number) => T | undefined, items: NoInfer<T>[] = []): T[] {
  try {
    for (let index = 0; !io.isEof; index++) {
      const item = read(index);
      if (item !== undefined) items.push(item);
    }
  } catch (error) {
    throw atItem(error, items.length, items);
  }
  return items;
}

export function repeatUntil<T>(
  read: (index: number) => T | undefined,
  isLast: (value: T, index: number) => boolean,
  items: NoInfer<T>[] = [],
): T[] {
  let place = 0;
  try {
    for (let index = 0; ; index++) {
      place = items.length;
      const item = read(index);
      if (item !== undefined) items.push(item);
      if (isLast(items[items.length - 1]!, index)) return items;
    }
  } catch (error) {
    throw atItem(error, place, items);
  }
}

// Expressions

/** The parent or root of a structure that has none. */
export const NONE = undefined as never;

/** The spec's `as<...>`, which checks nothing. */
export const cast = <T>(value: unknown): T => value as T;

export function present<T>(value: T | undefined): T {
  if (value === undefined) throw invalid("an expression uses a field that is absent");
  return value;
}

export const ifPresent = <T, U>(value: T | undefined, convert: (value: T) => U): U | undefined =>
  value === undefined ? undefined : convert(value);

/** An enum's value is a `number` wherever that is exact, so that it equals the enum's constant. */
export const enumValue = (value: bigint): number | bigint =>
  Number.isSafeInteger(Number(value)) ? Number(value) : value;

export const isNamed = (members: object, value: unknown): boolean => Object.values(members).includes(value);

export function itemAt<T>(list: ArrayLike<T | undefined>, index: number): T {
  if (index >= list.length || index < -list.length) throw invalid(`there is no item ${index} among ${list.length}`);
  return present(list[index < 0 ? list.length + index : index]);
}

function extreme<T>(list: ArrayLike<T>, isBetter: (a: T, b: T) => boolean): T {
  return Array.from(list).reduce((best, item) => (isBetter(item, best) ? item : best), itemAt(list, 0));
}

export const least = <T>(list: ArrayLike<T>): T => extreme(list, (a, b) => a < b);
export const greatest = <T>(list: ArrayLike<T>): T => extreme(list, (a, b) => a > b);

/** The remainder has the sign of the divisor. */
export function modulo(a: number, b: number): number {
  if (b === 0) throw invalid("an expression divides by zero");
  const rest = a % b;
  return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest + 0;
}

/** The quotient is rounded down. */
export function divide(a: number, b: number): number {
  if (b === 0) throw invalid("an expression divides by zero");
  return Math.floor(a / b) + 0;
}

export const moduloBig = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;
export const divideBig = (a: bigint, b: bigint): bigint => (a - moduloBig(a, b)) / b;

export function shiftCount<T extends number | bigint>(count: T): T {
  if (count < 0) throw invalid(`an expression shifts by ${count} bits`);
  return count;
}

export function toInteger(text: string, radix = 10): bigint {
  const unsigned = text.trim().replace(/^[-+]/, "");
  const digits = [...(radix === 16 ? unsigned.replace(/^0[xX]/, "") : unsigned)];
  const values = digits.map((digit) => parseInt(digit, radix));
  if (values.length === 0 || values.includes(NaN)) throw invalid(`the text ${shown(text)} is not a number`);
  const magnitude = values.reduce((sum, value) => sum * BigInt(radix) + BigInt(value), 0n);
  return text.trim().startsWith("-") ? -magnitude : magnitude;
}

// A string is counted in characters, where JavaScript counts UTF-16 units.
export const lengthOf = (text: string): number => [...text].length;
export const substring = (text: string, from: number, to: number): string => [...text].slice(from, to).join("");
export const reversed = (text: string): string => [...text].reverse().join("");

// Bytes

export function compareBytes(a: ArrayLike<number>, b: ArrayLike<number>): number {
  for (let at = 0; at < a.length && at < b.length; at++) if (a[at] !== b[at]) return a[at]! - b[at]!;
  return a.length - b.length;
}

export const areSameBytes = (a: Uint8Array | undefined, b: Uint8Array | undefined): boolean =>
  a && b ? compareBytes(a, b) === 0 : a === b;

/** A terminator of several bytes counts only at multiples of its length. */
function indexOf(bytes: Uint8Array, terminator: number[], from: number, to: number): number {
  for (let at = from; at + terminator.length <= to; at += terminator.length) {
    let same = 0;
    while (same < terminator.length && bytes[at + same] === terminator[same]) same++;
    if (same === terminator.length) return at;
  }
  return -1;
}

export function terminated(bytes: Uint8Array, terminator: number[], { include }: Ending = {}): Uint8Array {
  const end = indexOf(bytes, terminator, 0, bytes.length);
  return end < 0 ? bytes : bytes.subarray(0, end + (include ? terminator.length : 0));
}

export function withoutPadding(bytes: Uint8Array, pad: number): Uint8Array {
  let end = bytes.length;
  while (bytes[end - 1] === pad) end--;
  return bytes.subarray(0, end);
}

export const xorBytes = (bytes: Uint8Array, key: number | Uint8Array): Uint8Array =>
  bytes.map((byte, at) => byte ^ (typeof key === "number" ? key : itemAt(key, at % key.length)));

export const rotateLeft = (bytes: Uint8Array, amount: number): Uint8Array =>
  bytes.map((byte) => (byte << (amount & 7)) | (byte >> (-amount & 7)));

// Text. Bytes that are not valid in their encoding become U+FFFD.

interface Decoder {
  encoding: string;
  decode(bytes: Uint8Array, options?: { stream: boolean }): string;
}
declare const TextDecoder: new (encoding: string, options: { ignoreBOM: boolean }) => Decoder;
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const decoders = /* @__PURE__ */ new Map<string, Decoder>();

export function decode(bytes: Uint8Array, encoding: string): string {
  let decoder = decoders.get(encoding);
  if (!decoder) decoders.set(encoding, (decoder = new TextDecoder(encoding, { ignoreBOM: true })));
  // Node 20 and 22 decode windows-1252 as Latin-1 unless they are streaming.
  return decoder.encoding === "windows-1252" ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
}

/** A view or a decoder costs more than a short text does. Undefined where it is long, or not ASCII. */
function shortAscii(bytes: Uint8Array, at: number, size: number): string | undefined {
  if (size > 12) return undefined;
  const end = at + size;
  let text = "";
  let seen = 0;
  for (; at + 4 <= end; at += 4) {
    const a = bytes[at]!, b = bytes[at + 1]!, c = bytes[at + 2]!, d = bytes[at + 3]!;
    seen |= a | b | c | d;
    text += String.fromCharCode(a, b, c, d);
  }
  for (; at < end; at++) {
    seen |= bytes[at]!;
    text += String.fromCharCode(bytes[at]!);
  }
  return seen < 0x80 ? text : undefined;
}

export function latin1(bytes: Uint8Array): string {
  if (bytes.length <= 4096) return Reflect.apply(String.fromCharCode, undefined, bytes) as string;
  return latin1(bytes.subarray(0, bytes.length >> 1)) + latin1(bytes.subarray(bytes.length >> 1));
}

export const utf8 = (bytes: Uint8Array): string => shortAscii(bytes, 0, bytes.length) ?? decode(bytes, "UTF-8");

/** The decoder of an encoding that adds these characters to ASCII, for the bytes from 0x80. */
export const singleByte = (upperHalf: string) => (bytes: Uint8Array): string =>
  latin1(bytes).replace(/[\x80-\xff]/g, (byte) => upperHalf.charAt(byte.charCodeAt(0) - 0x80));

export const ibm437 = /* @__PURE__ */ singleByte(
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
);

function utf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const io = Stream.of(bytes);
  const points = repeatToEnd(io, () => (isLittleEndian ? io.u4le() : io.u4be()));
  return points.map((point) => String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd)).join("");
}

export const utf32le = (bytes: Uint8Array): string => utf32(bytes, true);
export const utf32be = (bytes: Uint8Array): string => utf32(bytes, false);

// A byte-order mark gives the order and is dropped. Text without one is little-endian.
export const utf16Marked = (bytes: Uint8Array): string =>
  decode(bytes, bytes[0] === 0xfe && bytes[1] === 0xff ? "UTF-16BE" : "UTF-16LE").replace(/^\ufeff/, "");
export const utf32Marked = (bytes: Uint8Array): string =>
  utf32(bytes, bytes[2] !== 0xfe || bytes[3] !== 0xff).replace(/^\ufeff/, "");

export function encode(text: string, encoding: string): Uint8Array {
  if (/^utf-?8$/i.test(encoding)) return new TextEncoder().encode(text);
  const units = text.split("").map((unit) => unit.charCodeAt(0));
  if (/^utf-?16le$/i.test(encoding)) return Uint8Array.from(units.flatMap((unit) => [unit, unit >> 8]));
  if (/^utf-?16be$/i.test(encoding)) return Uint8Array.from(units.flatMap((unit) => [unit >> 8, unit]));
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const table = /^(ascii|iso-?8859-?1)$/i.test(encoding) ? latin1(all) : /437$/.test(encoding) ? ibm437(all) : decode(all, encoding);
  if (table.length === 256 && [...text].every((each) => table.includes(each)))
    return Uint8Array.from([...text], (each) => table.indexOf(each));
  throw invalid(`the text ${shown(text)} cannot be written in ${encoding}`);
}

// zlib (RFC 1950 and 1951)

/** Gives a function that reads one symbol of the Huffman code with these lengths. */
function huffman(io: Stream, lengths: number[]): () => number {
  const symbols = lengths.flatMap((length, symbol) => (length > 0 ? symbol : []));
  symbols.sort((a, b) => lengths[a]! - lengths[b]! || a - b);
  const counts = new Uint16Array(16);
  for (const length of lengths) counts[length]!++;
  return () => {
    for (let length = 1, code = 0, skipped = 0; length < 16; length++) {
      code = code * 2 + io.bitsLe(1);
      if (code < counts[length]!) return symbols[skipped + code]!;
      code -= counts[length]!;
      skipped += counts[length]!;
    }
    throw invalid("a code is not in its table");
  };
}

/** The code lengths of a block's literals and of its distances. */
function codeLengths(io: Stream, isFixed: boolean): [number[], number[]] {
  if (isFixed) return [repeat(288, (n) => (n < 144 ? 8 : n < 256 ? 9 : n < 280 ? 7 : 8)), repeat(30, () => 5)];
  const [literals, distances, given] = [io.bitsLe(5) + 257, io.bitsLe(5) + 1, io.bitsLe(4) + 4];
  const first = repeat(19, () => 0);
  for (const at of [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15].slice(0, given))
    first[at] = io.bitsLe(3);
  const [next, lengths] = [huffman(io, first), new Array<number>()];
  while (lengths.length < literals + distances) {
    const symbol = next();
    const length = symbol < 16 ? symbol : symbol === 16 ? itemAt(lengths, -1) : 0;
    const times = symbol < 16 ? 1 : symbol < 18 ? 3 + io.bitsLe(symbol - 14) : 11 + io.bitsLe(7);
    lengths.push(...repeat(times, () => length));
  }
  return [lengths.slice(0, literals), lengths.slice(literals)];
}

/** The number that a symbol and its extra bits stand for, where each `group` symbols have one more such bit. */
function extended(io: Stream, symbol: number, group: number): number {
  const bits = Math.floor(symbol / group) - 1;
  return bits < 1 ? symbol : ((group + (symbol % group)) << bits) + io.bitsLe(bits);
}

function unpack(io: Stream): Uint8Array {
  let [out, size] = [new Uint8Array(io.size * 4), 0];
  const push = (byte: number) => {
    if (size === out.length) {
      const larger = new Uint8Array(size * 2);
      larger.set(out);
      out = larger;
    }
    out[size++] = byte;
  };
  for (let isLast = false; !isLast; ) {
    isLast = io.bitsLe(1) === 1;
    const kind = io.bitsLe(2);
    if (kind === 3) throw invalid("a block is of no known kind");
    if (kind === 0) {
      const length = io.u2le();
      if ((length ^ io.u2le()) !== 0xffff) throw invalid("a block's length is damaged");
      io.bytes(length).forEach(push);
      continue;
    }
    const [literals, distances] = codeLengths(io, kind === 1);
    const [nextSymbol, nextDistance] = [huffman(io, literals), huffman(io, distances)];
    for (let symbol = nextSymbol(); symbol !== 256; symbol = nextSymbol()) {
      if (symbol < 256) push(symbol);
      else {
        const length = symbol === 285 ? 258 : 3 + extended(io, symbol - 257, 4);
        const distance = 1 + extended(io, nextDistance(), 2);
        if (distance > size) throw invalid("a match starts before the data");
        for (let left = length; left > 0; left--) push(out[size - distance]!);
      }
    }
  }
  return out.slice(0, size);
}

export function inflate(bytes: Uint8Array): Uint8Array {
  try {
    const io = Stream.of(bytes);
    const header = io.u2be();
    if (header % 31 !== 0 || (header & 0x0f20) !== 0x0800) throw invalid("the header is wrong");
    const out = unpack(io);
    let [low, high] = [1, 0];
    for (const byte of out) high = (high + (low = (low + byte) % 65521)) % 65521;
    if (io.u2be() !== high || io.u2be() !== low) throw invalid("the checksum is wrong");
    return out;
  } catch (error) {
    throw invalid(`the bytes are not valid zlib data: ${located(error).reason}`);
  }
}
