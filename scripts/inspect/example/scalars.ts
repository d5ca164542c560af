import { limits } from "../../limits.js";
import type { DataType, Field, Terminator } from "../../model/type.js";
import { SAFE } from "../../model/typing/range.js";
import type { Style } from "./choices.js";
import { Blob, Cell, fill } from "./leaves.js";
import type { Byte } from "./memory.js";
import type { Course } from "./plan.js";
import { between } from "./solver.js";
import type { Subject } from "./subject.js";
import { operation, whole, type Scalar, type Term } from "./terms.js";
import { inventText, unitOf } from "./text.js";
import type { Struct } from "./values.js";
import type { Window } from "./window.js";

const FLOATS = [0, -1.5, 0.1, 65504, -1e-3, 16777216];
const LONGEST_TEXT = 24;

/** Reads the numbers, strings and byte arrays of a run, and gives them their first values. */
export class Scalars {
  private readonly cells: { cell: Cell; path: string; names: bigint[] }[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly course: Course,
    private readonly style: Style,
  ) {}

  number(type: DataType, owner: Struct, io: Window): Term {
    const { path } = this.course.place;
    const stored = type.kind === "enum" ? type.base : type;
    const order = "endian" in stored ? stored.endian : null;
    const isLittle = (order === "dynamic" ? owner.endian : order) === "le";
    const parts =
      "bytes" in stored
        ? io.takeBytes(stored.bytes ?? 1, isLittle, path)
        : io.takeBits(stored.kind === "bits" ? stored.bits : 1, isLittle, path);
    const isFlag = stored.kind === "bool" && type.kind !== "enum";
    const form =
      stored.kind === "float"
        ? "float"
        : isFlag
          ? "bool"
          : stored.kind === "int" && stored.signed
            ? "signed"
            : "unsigned";
    const cell = new Cell(this.course.memory, parts, form);
    const members = type.kind === "enum" ? this.subject.definitions.enums.get(type.path)?.members : undefined;
    const picks = this.style.isPlain
      ? [0]
      : [this.random("name", members?.length || 1), this.random("other", members?.length || 1)];
    const names = picks.flatMap((at) => (members?.[at] ? BigInt(members[at].value) : []));
    const isFiller = this.style.isPlain && /reserved|padding|unused/.test(this.course.place.field?.id ?? "");
    const modest = isFiller ? 0 : 1 + this.random("value", 9);
    cell.start(names[0] ?? (form === "float" ? modest + 0.5 : BigInt(modest)));
    this.cells.push({ cell, path, names });
    return cell;
  }

  /** A string or a byte array. Without a `size` it ends at its terminator. */
  blob(
    field: Field,
    io: Window,
    size: Term | undefined,
    terminator: Terminator | undefined,
    encoding: string | undefined,
    isRest: boolean,
  ): Term {
    const { course } = this;
    const { memory } = course;
    const { path } = course.place;
    const padRight = field.extent?.padRight;
    const unit = encoding === undefined ? 1 : unitOf(encoding);
    const word = field.id.replace(/^_unnamed.*/, "text");
    const usual = encoding === undefined ? 2 : Math.min(word.length, 8);
    const length = (this.style.isPlain ? usual : this.random("length", usual + 4)) * unit;
    const accent = this.style.isPlain || this.random("accent", 3) > 0 ? undefined : this.random("letter", 16);
    const invent = (bytes: number) =>
      inventText(word, bytes, encoding ?? "ascii", encoding === undefined ? undefined : accent);
    const wished =
      memory.wishes.contents.get(path) ??
      (field.expected?.[0] ? Buffer.from(field.expected[0], "hex") : undefined);
    const shape = {
      path,
      encoding,
      isOpen: !size,
      isResizable: size?.kind !== "constant",
      ...(terminator && { terminator }),
      ...(padRight !== undefined && { padRight }),
    };

    let blob: Blob;
    if (size) {
      const count = this.fit(size, wished?.length ?? io.roomFor(field) ?? length, terminator ? 1 : unit);
      const start = io.skip(count, !isRest);
      if (size.kind !== "constant") io.flexible = { field, end: io.pos };
      const isRaw = encoding === undefined && !wished;
      if (!isRaw) memory.spend(count);
      blob = new Blob(memory, shape, () => {
        // Raw bytes that run to the end may grow with their stream until an expression looks at them.
        const now = isRest && isRaw && memory.mode === "now" ? Math.max(memory.numberOf(size), 0) : count;
        if (isRest) memory.pin(size);
        if (now > count) io.reach(start + now, false);
        return Array.from({ length: now }, (_, at) => io.byte(start + at, `${path}#${at}`));
      });
      if (isRest) io.cursor.isDrained = true;
      else memory.pin(size);
      const isPadded = terminator !== undefined || padRight !== undefined;
      if (isRaw) return blob;
      blob.start(wished ?? invent(isPadded && count > Math.min(length, LONGEST_TEXT) ? length : count));
    } else {
      const ending = terminator as Terminator;
      const room = io.roomFor(field);
      const region = this.scan(
        io,
        ending,
        wished ?? invent(room === undefined ? length : room - ending.bytes.length),
      );
      io.flexible = { field, end: io.pos };
      blob = new Blob(memory, shape, () => region);
    }
    if (wished && memory.wishes.contents.has(path)) for (const byte of blob.bytes()) byte.locked = 0xff;
    const isValid = (value: Scalar | undefined) => value !== undefined;
    const spaces = " ".repeat(Math.max(Math.floor(blob.bytes().length / unit) - (terminator ? 1 : 0), 0));
    if (!isValid(blob.read()) && !course.lastWish)
      course.need(
        [{ term: blob, target: spaces, accepts: isValid }],
        course.stuck(`its bytes cannot be text in ${encoding}`),
      );
    memory.pin(blob, isValid, true);
    return blob;
  }

  /** Puts numbers at the edges of their ranges, or anywhere in them, as far as all that was read stays true. */
  roughen(): void {
    const { memory, solver, plan } = this.course;
    // JavaScript's parsers compute exactly only so far.
    memory.narrow(SAFE);
    for (const { cell, path, names } of this.cells) {
      const random = (what: string, count: number) => plan.random(`${path} ${what}`, count);
      const top = 1n << BigInt(cell.width - 1);
      const any = (BigInt(random("high", 2 ** 32)) << 32n) | BigInt(random("low", 2 ** 32));
      const values = [
        top * 2n - 1n,
        top * 2n - 1n,
        top,
        top - 1n,
        0n,
        any,
        any,
        any,
        ...names,
        ...names,
        ...names,
      ];
      const bits = values[random("edge", values.length)] ?? 0n;
      const integer =
        cell.form === "signed" ? BigInt.asIntN(cell.width, bits) : BigInt.asUintN(cell.width, bits);
      const target =
        cell.form === "float"
          ? (FLOATS[random("edge", FLOATS.length)] ?? 0)
          : cell.form === "bool"
            ? integer > 0n
            : integer;
      solver.solve([{ term: cell, target, accepts: () => true }]);
    }
  }

  private random(what: string, count: number): number {
    return this.course.plan.random(`${this.course.place.path} ${what}`, count);
  }

  /** Brings a size near `best`, and to a multiple of `unit`. */
  private fit(size: Term, best: number, unit: number): number {
    const { course } = this;
    const { memory } = course;
    const isGood = (value: Scalar | undefined) =>
      Number(value) >= 0 && Number(value) <= limits.exampleBytes && Number(value) % unit === 0;
    const aims = [
      ...between(size, 0, 0, best).slice(0, 1),
      ...[best, unit * 2].map((target) => ({ term: size, target: BigInt(target), accepts: isGood })),
    ];
    const isMet = course.need(
      aims,
      course.stuck(
        `its size cannot be ${unit > 1 ? "a whole number of characters" : `from 0 to ${limits.exampleBytes}`}`,
      ),
    );
    return isMet ? memory.numberOf(size) : best;
  }

  /** Reads up to a terminator, through bytes that other fields have read and with `content` in those that none has. */
  private scan(io: Window, { bytes: ending, consume }: Terminator, content: Uint8Array): Byte[] {
    const { path } = this.course.place;
    const units = Array.from({ length: Math.floor(content.length / ending.length) }, (_, at) => [
      ...content.subarray(at * ending.length, (at + 1) * ending.length),
    ]).filter((unit) => unit.some((byte, at) => byte !== ending[at]));
    const room = io.size.kind === "constant" ? Number(io.size.value) - io.pos : Infinity;
    const region: Byte[] = [];
    for (let isEnd = false; !isEnd;) {
      const isRoomy = region.length + 2 * ending.length <= room;
      const next = (isRoomy && units[region.length / ending.length]) || ending;
      const unit = io.takeBytes(ending.length, false, `${path}#${region.length}`).map(({ byte }) => byte);
      unit.forEach((byte, at) => fill(byte, next[at] ?? 0));
      region.push(...unit);
      isEnd = unit.every(({ value }, at) => value === ending[at]);
    }
    if (!consume) io.cursor.bit -= ending.length * 8;
    return region;
  }
}

/** The size of what is left of a stream. */
export const restOf = (io: Window): Term =>
  io.cursor.isDrained ? whole(0) : operation("-", io.size, whole(io.pos));
