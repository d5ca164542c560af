import type { Extent } from "../../model/type.js";
import { Stream } from "../runtime/stream.js";
import type { Byte, Memory } from "./memory.js";
import type { Leaf, Scalar } from "./terms.js";
import { decodeText, encodeText } from "./text.js";

/** Some bits of one byte. */
export interface Part {
  byte: Byte;
  shift: number;
  width: number;
}

const maskOf = ({ shift, width }: Part) => ((1 << width) - 1) << shift;
const FLOAT = new DataView(new ArrayBuffer(8));

/** An integer, a flag or a float. Its parts run from the most significant. */
export class Cell implements Leaf {
  readonly kind = "leaf";
  readonly width: number;

  constructor(
    private readonly memory: Memory,
    private readonly parts: Part[],
    readonly form: "unsigned" | "signed" | "float" | "bool",
  ) {
    this.width = parts.reduce((sum, { width }) => sum + width, 0);
  }

  bytes(): Byte[] {
    return this.parts.map(({ byte }) => byte);
  }

  read(): Scalar {
    let bits = 0n;
    for (const part of this.parts)
      bits = (bits << BigInt(part.width)) | BigInt((part.byte.value & maskOf(part)) >> part.shift);
    if (this.form === "bool") return bits !== 0n;
    if (this.form !== "float") return this.wrapped(bits);
    FLOAT.setBigUint64(0, bits);
    return this.width === 32 ? FLOAT.getFloat32(4) : FLOAT.getFloat64(0);
  }

  nearest(value: Scalar): Scalar[] {
    if (typeof value !== "bigint" || this.form === "float" || this.wrapped(value) === value) return [value];
    const least = this.form === "signed" ? 1n << BigInt(this.width - 1) : 0n;
    // The low bits serve where a sum or an `|` takes the rest from another field.
    return [this.wrapped(value < 0n ? least : least - 1n), this.wrapped(value)];
  }

  write(value: Scalar): boolean {
    return this.spread(value).every(([part, bits]) => this.memory.set(part.byte, bits, maskOf(part)));
  }

  /** Gives a value to the bits that no field has read before. */
  start(value: Scalar): void {
    for (const [part, bits] of this.spread(value)) fill(part.byte, bits, maskOf(part));
  }

  private wrapped(value: bigint): bigint {
    return this.form === "signed" ? BigInt.asIntN(this.width, value) : BigInt.asUintN(this.width, value);
  }

  private spread(value: Scalar): [Part, number][] {
    let bits = typeof value === "bigint" ? value : BigInt(Math.trunc(Number(value)) || 0);
    if (this.form === "float") {
      if (this.width === 32) FLOAT.setFloat32(4, Number(value));
      else FLOAT.setFloat64(0, Number(value));
      bits = FLOAT.getBigUint64(0);
    }
    let left = this.width;
    return this.parts.map((part) => [
      part,
      Number(BigInt.asUintN(part.width, bits >> BigInt((left -= part.width)))) << part.shift,
    ]);
  }
}

/** Sets the bits of a byte that no field has read before. */
export function fill(byte: Byte, value: number, mask = 0xff): void {
  const fresh = mask & ~byte.taken;
  byte.value = (byte.value & ~fresh) | (value & fresh);
  byte.taken |= mask;
}

/** How a string or a byte array lies in its bytes. */
export interface Shape extends Pick<Extent, "terminator" | "padRight"> {
  path: string;
  encoding: string | undefined;
  /** It has no size, so its terminator must stay at its end. */
  isOpen: boolean;
  /** Another run could give it another length. */
  isResizable: boolean;
}

/** A string or a byte array. */
export class Blob implements Leaf {
  readonly kind = "leaf";
  private region: Byte[] | undefined;
  private wished: Scalar | undefined;

  /** Most raw bytes are never looked at, so `locate` is called only on need. */
  constructor(
    private readonly memory: Memory,
    private readonly shape: Shape,
    private readonly locate: () => Byte[],
  ) {}

  bytes(): Byte[] {
    return (this.region ??= this.locate());
  }

  read(): Scalar | undefined {
    if (this.wished !== undefined) return this.wished;
    const { terminator, padRight, encoding, isOpen } = this.shape;
    let bytes: Uint8Array = new Uint8Array(this.bytes().map(({ value }) => value));
    this.memory.spend(bytes.length / 8);
    if (padRight !== undefined && padRight !== terminator?.bytes.at(-1))
      bytes = Stream.bytesStripRight(bytes, padRight);
    if (terminator) {
      const unit = Uint8Array.from(terminator.bytes);
      const { length } = Stream.bytesTerminateMulti(bytes, unit, false);
      if (isOpen && length + unit.length !== bytes.length) return undefined;
      bytes = bytes.subarray(0, length + (terminator.include ? unit.length : 0));
    }
    return encoding === undefined ? bytes : decodeText(bytes, encoding);
  }

  nearest(value: Scalar): Scalar[] {
    return [value];
  }

  write(value: Scalar): boolean {
    const { memory, shape, wished } = this;
    const content = typeof value === "string" ? encodeText(value, shape.encoding ?? "") : value;
    if (!(content instanceof Uint8Array)) return false;
    const stored = this.stored(content);
    if (stored) return this.bytes().every((byte, index) => memory.set(byte, stored[index] ?? 0));
    const isTaken = memory.mode === "wish" && memory.wishes.contents.has(shape.path);
    if (memory.mode === "now" || isTaken || !shape.isResizable) return false;
    this.wished = value;
    memory.record({
      undo: () => (this.wished = wished),
      wish: ({ contents }) => contents.set(shape.path, content),
    });
    return true;
  }

  /** Gives a value to the bytes that no field has read before. */
  start(content: Uint8Array): void {
    const stored = this.stored(content) ?? content;
    this.bytes().forEach((byte, index) => fill(byte, stored[index] ?? 0));
  }

  /** A content with its terminator and padding; undefined where it does not fit. */
  private stored(content: Uint8Array): Uint8Array | undefined {
    const { terminator, padRight, isOpen } = this.shape;
    const { length } = this.bytes();
    const ending = terminator && !terminator.include ? terminator.bytes : [];
    const room = length - content.length;
    const fits = isOpen
      ? room === ending.length
      : room === 0 || (room >= ending.length && (terminator !== undefined || padRight !== undefined));
    if (!fits) return undefined;
    const bytes = new Uint8Array(length).fill(padRight ?? 0);
    bytes.set(content);
    bytes.set(ending.slice(0, room), content.length);
    return bytes;
  }
}
