import { ANY_64, type Range } from "../../model/typing/range.js";
import { compute, isSame, leavesOf, type Scalar, type Term } from "./terms.js";

/** Something that must stay true of some bytes. */
export interface Pin {
  holds(): boolean;
  /** The spec demands it, as `valid` does. Any other pin only keeps what has been read so far in its place. */
  isDemanded: boolean;
}

export interface Byte {
  /** After the first field that read it, so that it is the same byte in another run. */
  name: string;
  value: number;
  /** The bits that a field has read, and the bits that an earlier run wished for. */
  taken: number;
  locked: number;
  pins: Pin[];
}

/** What the bytes must be from the start of a run, as it was too late to change them when the need showed. */
export class Wishes {
  readonly bits = new Map<string, { value: number; mask: number }>();
  /** For a string or a byte array whose length must change too, by its path. */
  readonly contents = new Map<string, Uint8Array>();
}

/** A write, which can be taken back or be made a wish. */
export interface Change {
  undo(): void;
  wish(wishes: Wishes): void;
}

/** `now` keeps every pin. A wish keeps only what the spec demands; a `wish` also keeps earlier ones, and a `need` not. */
export type Mode = "now" | "wish" | "need";

/** The bytes of one run, as variables under constraints. */
export class Memory {
  mode: Mode = "now";
  readonly changes: Change[] = [];
  private version = 0;
  private limit = ANY_64;

  constructor(
    readonly wishes: Wishes,
    /** Counts work, in about the time that one byte takes. It throws where there has been too much. */
    readonly spend: (steps: number) => void,
  ) {}

  newByte(name: string): Byte {
    this.spend(1);
    const { value = 0, mask = 0 } = this.wishes.bits.get(name) ?? {};
    return { name, value, taken: mask, locked: mask, pins: [] };
  }

  /** From now on, an operation on a larger integer has no value. */
  narrow(limit: Range): void {
    this.limit = limit;
    this.version++;
  }

  valueOf(term: Term): Scalar | undefined {
    if (term.kind !== "operation") return term.kind === "leaf" ? term.read() : term.value;
    if (term.version === this.version) return term.value;
    const { operator, operands } = term;
    this.spend(1);
    const first = operands[0] && this.valueOf(operands[0]);
    if (first === undefined) term.value = undefined;
    else if (operator === "?:") term.value = this.valueOf(operands[first ? 1 : 2] as Term);
    else {
      const values = [first, ...operands.slice(1).map((each) => this.valueOf(each))];
      term.value = values.includes(undefined) ? undefined : compute(operator, values as Scalar[], this.limit);
    }
    term.version = this.version;
    return term.value;
  }

  numberOf(term: Term): number {
    return Number(this.valueOf(term));
  }

  /** Keeps a term's value acceptable, by default by keeping it as it is. */
  pin(term: Term, accepts?: (value: Scalar | undefined) => boolean, isDemanded = false): void {
    if (term.kind === "constant") return;
    const now = this.valueOf(term);
    const test = accepts ?? ((value) => isSame(value, now));
    // A run that has made a wish goes on as if it were granted, and nothing could satisfy such a pin.
    if (!test(now)) return;
    const pin = { holds: () => test(this.valueOf(term)), isDemanded };
    for (const leaf of leavesOf(term)) {
      this.spend(leaf.bytes().length / 4);
      for (const byte of leaf.bytes()) byte.pins.push(pin);
    }
  }

  /** Sets some bits of a byte. False where an earlier wish forbids it. */
  set(byte: Byte, value: number, mask = 0xff): boolean {
    const old = byte.value;
    const next = (old & ~mask) | (value & mask);
    if ((old ^ next) & byte.locked && this.mode !== "need") return false;
    byte.value = next;
    this.record({
      undo: () => (byte.value = old),
      wish: ({ bits }) =>
        bits.set(byte.name, { value: byte.value, mask: mask | (bits.get(byte.name)?.mask ?? 0) }),
    });
    return true;
  }

  record(change: Change): void {
    this.changes.push(change);
    this.version++;
  }

  /** Takes back all but the first `count` changes. */
  rewind(count: number): void {
    while (this.changes.length > count) this.changes.pop()?.undo();
    this.version++;
  }

  holds(bytes: Byte[]): boolean {
    const pins = new Set(bytes.flatMap((byte) => byte.pins));
    this.spend(pins.size + bytes.length);
    for (const pin of pins) if ((pin.isDemanded || this.mode === "now") && !pin.holds()) return false;
    return true;
  }
}
