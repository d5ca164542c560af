import { limits } from "../../limits.js";
import type { Field } from "../../model/type.js";
import { Cell, type Part } from "./leaves.js";
import type { Byte } from "./memory.js";
import { Stuck, type Course, type Decision } from "./plan.js";
import { between } from "./solver.js";
import type { Term } from "./terms.js";

/** Where a stream lies in another one. */
interface Outer {
  window: Window;
  start: number;
  isFromEnd: boolean;
}

/** Gives the bytes that no field has read. Without one, and far into a stream, they are zero. */
export type Filler = ((index: number) => number) | undefined;
const MOST_FILLED = 4096;

/** A size that no field gives, such as the file's. */
export function freeSize({ memory }: Course, name: string): Term {
  const parts = [0, 1, 2].map((at) => ({ byte: memory.newByte(`${name}$size${at}`), shift: 0, width: 8 }));
  return new Cell(memory, parts, "unsigned");
}

/** A stream. Its size is a term, so reading past its end makes the fields that give the size grow. */
export class Window {
  readonly kind = "stream";
  /** Where reading is: in bits, after a field that took all the rest, and at a place counted from the end. */
  cursor = { bit: 0, isDrained: false, isFromEnd: false };
  /** No field has read the bytes from `front` to the last `tail` ones. */
  front = 0;
  tail = 0;
  /** Its items go on to its end, so that it has no room for anything else, whatever its size. */
  isFull = false;
  /** The last field whose size was free, and where it ended. */
  flexible: { field: Field | undefined; end: number } | undefined;
  /** Set where its items must end at a size that cannot change: which field is to take up the rest but for `after`. */
  filling: { field: Field | undefined; after: number } | undefined;
  /** Set where it cannot grow in this run. The excess goes to bytes of its own. */
  private shortfall: { size: number; stuck: Stuck } | undefined;
  /** Decisions after this one were made while it was being read. */
  private readonly before: Decision | undefined;
  private granted = 0;
  private readonly own = new Map<number, Byte>();

  constructor(
    private readonly course: Course,
    readonly size: Term,
    private readonly outer?: Outer,
  ) {
    this.before = course.latest;
    course.memory.pin(size, (value) => Number(value) >= this.granted && Number(value) <= limits.exampleBytes);
  }

  get pos(): number {
    return Math.ceil(this.cursor.bit / 8);
  }

  /** The size that would let a field end the stream, where that is wanted of it. */
  roomFor(field: Field | undefined): number | undefined {
    const { filling, course } = this;
    const room =
      filling && filling.field === field ? course.memory.numberOf(this.size) - this.pos - filling.after : -1;
    return room >= 0 ? room : undefined;
  }

  byte(index: number, name: string): Byte {
    const { outer, own } = this;
    if (outer && index < this.granted) return outer.window.byte(outer.start + index, name);
    let byte = own.get(index);
    if (!byte) own.set(index, (byte = this.course.memory.newByte(name)));
    return byte;
  }

  /** Makes room up to `end`. Raw bytes that run to the end are not `isUsed`: anything may be put among them. */
  reach(end: number, isUsed = true, isFromEnd = this.cursor.isFromEnd): void {
    const { course, size, outer } = this;
    if (end > limits.exampleBytes)
      throw course.stuck(`it lies beyond the limit of ${limits.exampleBytes} bytes`);
    if (isUsed && !isFromEnd) this.front = Math.max(this.front, end);
    const wanted = isUsed && !isFromEnd ? end + this.tail : end;
    const fits =
      course.memory.numberOf(size) >= wanted ||
      (!this.shortfall && course.solver.solve(between(size, wanted, limits.exampleBytes)));
    if (fits) this.granted = Math.max(this.granted, end);
    else {
      const stuck = this.shortfall?.stuck ?? course.stuck("it does not fit the stream that holds it");
      if (size.kind === "constant")
        throw course.latest === this.before ? stuck : new Stuck(stuck.place, stuck.reason, course.latest);
      this.shortfall = { size: Math.max(wanted, this.shortfall?.size ?? 0), stuck };
    }
    if (fits) outer?.window.reach(outer.start + end, isUsed, outer.isFromEnd);
  }

  /** Moves past whole bytes, and gives where they start. */
  skip(count: number, isUsed = true): number {
    const start = this.pos;
    if (count > 0) this.advance((start + count) * 8, isUsed);
    else this.cursor.bit = start * 8;
    return start;
  }

  /** Moves past a number of bytes, and gives its parts. */
  takeBytes(count: number, isLittle: boolean, name: string): Part[] {
    const start = this.skip(count);
    const parts = Array.from({ length: count }, (_, at) => ({
      byte: this.byte(start + at, `${name}#${at}`),
      shift: 0,
      width: 8,
    }));
    return isLittle ? parts.reverse() : parts;
  }

  takeBits(count: number, isLittle: boolean, name: string): Part[] {
    const [parts, end] = [[] as Part[], this.cursor.bit + count];
    let { bit } = this.cursor;
    this.advance(end, true);
    while (bit < end) {
      const [used, width] = [bit % 8, Math.min(8 - (bit % 8), end - bit)];
      const byte = this.byte(Math.floor(bit / 8), `${name}#${parts.length}`);
      parts.push({ byte, shift: isLittle ? used : 8 - used - width, width });
      bit += width;
    }
    return isLittle ? parts.reverse() : parts;
  }

  /** Wishes for the size that this run has found it to need. */
  settle(): void {
    const { course, size, shortfall } = this;
    if (!shortfall) return;
    if (course.need(between(size, shortfall.size, limits.exampleBytes), shortfall.stuck))
      course.lastWish = shortfall.stuck;
  }

  /** The bytes of a stream that lies in no other. */
  contents(filler: Filler): Uint8Array {
    const bytes = new Uint8Array(this.course.memory.numberOf(this.size));
    this.course.memory.spend(bytes.length / 256);
    if (filler) bytes.set(bytes.subarray(0, MOST_FILLED).map((_, index) => filler(index)));
    for (const [index, { value }] of this.own) bytes[index] = value;
    return bytes;
  }

  private advance(bit: number, isUsed: boolean): void {
    if (this.cursor.isDrained)
      throw this.course.stuck("it follows a field that reads to the end of the stream");
    this.reach(Math.ceil(bit / 8), isUsed);
    this.cursor.bit = bit;
  }
}
