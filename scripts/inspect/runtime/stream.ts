import KaitaiStream from "kaitai-struct/KaitaiStream.js";
import { ReadError } from "../failure.js";
import { previewOf } from "../preview.js";
import { narrow, type Integer } from "./integers.js";
import { decodeString } from "./text.js";

/** The runtime's types say `number`; generated code takes any `Integer`. */
const asDeclared = (value: Integer) => value as number;

const joinBits = (high: Integer, low: Integer) => asDeclared(narrow((BigInt(high) << 32n) | BigInt(low)));

function indexOfUnit(bytes: Uint8Array, unit: Uint8Array): number {
  for (let at = 0; at + unit.length <= bytes.length; at += unit.length)
    if (unit.every((byte, i) => bytes[at + i] === byte)) return at;
  return -1;
}

const cutAt = (bytes: Uint8Array, end: number, extra: number) =>
  end < 0 ? bytes : bytes.subarray(0, end + extra);

/**
 * The `kaitai-struct` stream, made exact and strict: integers keep 64 bits, a size or position never wraps
 * or is clamped, and bytes are never copied, so that every substream knows its offset in the file.
 */
export class Stream extends KaitaiStream {
  constructor(readonly bytes: Uint8Array) {
    super(bytes as unknown as DataView<ArrayBuffer>);
  }

  get bitPos(): number {
    return this.pos * 8 - this.bitsLeft;
  }

  override seek(pos: Integer): void {
    if (!(pos >= 0)) throw new ReadError("data", `the position is ${pos}`);
    this.alignToByte();
    this.pos = Number(pos);
  }

  /** Like the other runtimes, reading bytes drops what is left of the current byte. */
  override ensureBytesLeft(length: Integer): void {
    this.bits = this.bitsLeft = 0;
    const left = this.bytes.length - this.pos;
    if (length > left && length !== 0) throw new KaitaiStream.EOFError(asDeclared(length), Math.max(left, 0));
  }

  override readBytes(length: Integer): Uint8Array {
    if (!(length >= 0)) throw new ReadError("data", `the size is ${length}`);
    this.ensureBytesLeft(length);
    return this.bytes.subarray(this.pos, (this.pos += Number(length)));
  }

  override readBytesFull(): Uint8Array {
    return this.readBytes(Math.max(this.size - this.pos, 0));
  }

  override readBytesTerm(
    terminator: number,
    include: boolean,
    consume: boolean,
    isRequired: boolean,
  ): Uint8Array {
    const length = this.bytes.indexOf(terminator, this.pos) - this.pos;
    if (length >= 0) return this.readTerminated(length, 1, include, consume);
    return this.readUnterminated(Uint8Array.of(terminator), isRequired);
  }

  override readBytesTermMulti(
    unit: Uint8Array,
    include: boolean,
    consume: boolean,
    isRequired: boolean,
  ): Uint8Array {
    const length = indexOfUnit(this.bytes.subarray(this.pos), unit);
    if (length >= 0) return this.readTerminated(length, unit.length, include, consume);
    return this.readUnterminated(unit, isRequired);
  }

  private readTerminated(length: number, unit: number, include: boolean, consume: boolean): Uint8Array {
    const end = this.pos + length + (consume ? unit : 0);
    const bytes = this.readBytes(length + (include ? unit : 0));
    this.pos = end;
    return bytes;
  }

  private readUnterminated(unit: Uint8Array, isRequired: boolean): Uint8Array {
    if (!isRequired) return this.readBytesFull();
    throw new ReadError("end-of-stream", `the stream ends before the terminator ${previewOf(unit, 24)}`);
  }

  override readU8le(): number {
    return this.read64(true, false);
  }

  override readU8be(): number {
    return this.read64(false, false);
  }

  override readS8le(): number {
    return this.read64(true, true);
  }

  override readS8be(): number {
    return this.read64(false, true);
  }

  private read64(isLittle: boolean, isSigned: boolean): number {
    this.ensureBytesLeft(8);
    const first = this.dataView.getUint32(this.pos, isLittle);
    const second = this.dataView.getUint32(this.pos + 4, isLittle);
    this.pos += 8;
    const low = isLittle ? first : second;
    const high = isLittle ? second : first;
    const signedHigh = isSigned ? high | 0 : high;
    const value = signedHigh * 2 ** 32 + low;
    return asDeclared(Number.isSafeInteger(value) ? value : (BigInt(signedHigh) << 32n) + BigInt(low));
  }

  override readBitsIntBe(count: number): number {
    this.ensureBitsLeft(count);
    if (count > 32) return joinBits(this.readBitsIntBe(count - 32), this.readBitsIntBe(32));
    let value = 0;
    for (let left = count, taken = 0; left > 0; left -= taken) {
      taken = this.takeBits(left);
      value = value * (1 << taken) + ((this.bits >> this.bitsLeft) & ((1 << taken) - 1));
    }
    return value;
  }

  override readBitsIntLe(count: number): number {
    this.ensureBitsLeft(count);
    if (count > 32) {
      const low = this.readBitsIntLe(32);
      return joinBits(this.readBitsIntLe(count - 32), low);
    }
    let value = 0;
    for (let done = 0, taken = 0; done < count; done += taken) {
      taken = this.takeBits(count - done);
      value |= ((this.bits >> (8 - this.bitsLeft - taken)) & ((1 << taken) - 1)) << done;
    }
    return value >>> 0;
  }

  /** Moves past up to `wanted` bits of one byte, which is then in `bits`, and says how many. */
  private takeBits(wanted: number): number {
    if (this.bitsLeft === 0) {
      this.bits = this.readU1();
      this.bitsLeft = 8;
    }
    const taken = Math.min(wanted, this.bitsLeft);
    this.bitsLeft -= taken;
    return taken;
  }

  private ensureBitsLeft(count: number): void {
    const length = Math.ceil((count - this.bitsLeft) / 8);
    if (length > 0 && this.pos + length > this.size) this.ensureBytesLeft(length);
  }

  static override bytesStripRight(bytes: Uint8Array, pad: number): Uint8Array {
    return bytes.subarray(0, bytes.findLastIndex((byte) => byte !== pad) + 1);
  }

  static override bytesTerminate(bytes: Uint8Array, terminator: number, include: boolean): Uint8Array {
    return cutAt(bytes, bytes.indexOf(terminator), include ? 1 : 0);
  }

  static override bytesTerminateMulti(bytes: Uint8Array, unit: Uint8Array, include: boolean): Uint8Array {
    return cutAt(bytes, indexOfUnit(bytes, unit), include ? unit.length : 0);
  }

  static override bytesToStr = decodeString;
}
