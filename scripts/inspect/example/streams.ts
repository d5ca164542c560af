import { limits } from "../../limits.js";
import { splitProcess } from "../../model/process.js";
import type { Terminator } from "../../model/type.js";
import type { Evaluator } from "./expressions.js";
import { fill } from "./leaves.js";
import type { Course } from "./plan.js";
import { ROUTINES } from "./processes.js";
import { between } from "./solver.js";
import { operation, whole, type Term } from "./terms.js";
import type { Scope } from "./values.js";
import { freeSize, Window, type Filler } from "./window.js";

/** What delimits a substream. */
interface Bounds {
  size: Term | undefined;
  terminator: Terminator | undefined;
  isRest: boolean;
  process: string | undefined;
}

/** The streams of a run: the file, and those inside it. */
export class Streams {
  readonly file: Window;
  readonly all: Window[];
  /** Each puts the bytes of a processed stream into the stream that holds it. Inner ones come first. */
  private readonly stores: ((filler: Filler) => void)[] = [];

  constructor(
    private readonly course: Course,
    private readonly evaluator: Evaluator,
  ) {
    this.file = new Window(course, freeSize(course, ""));
    this.all = [this.file];
  }

  canUndo(process: string | undefined): boolean {
    return process === undefined || ROUTINES.has(splitProcess(process).name);
  }

  /** Reads something from a substream, which starts as small as it can be and grows with what is read. */
  within<T>(
    io: Window,
    { size: given, terminator, isRest, process }: Bounds,
    scope: Scope,
    read: (own: Window) => T,
  ): T {
    const { course } = this;
    const { memory, place } = course;
    const { name, list: argument } = splitProcess(process ?? "");
    const routine = ROUTINES.get(name);
    const size = given ?? freeSize(course, place.path);
    const { overhead = 0, most = limits.exampleBytes } = routine ?? {};
    const room = io.roomFor(place.field);
    const isSized = course.need(
      between(size, overhead, Math.min(most, limits.exampleBytes), room),
      course.stuck(`its size cannot be from ${overhead} to ${limits.exampleBytes}`),
    );
    const start = io.skip(0);
    const outer = routine ? undefined : { window: io, start, isFromEnd: io.cursor.isFromEnd };
    const own = new Window(course, overhead > 0 ? operation("-", size, whole(overhead)) : size, outer);
    this.all.push(own);
    if (room !== undefined) memory.pin(size);
    if (routine) {
      const key = argument ? this.evaluator.term(argument, scope) : undefined;
      if (key) memory.pin(key);
      this.stores.unshift((filler) => {
        const stored = routine.store(own.contents(filler), key && memory.valueOf(key));
        stored.forEach((value, at) => (io.byte(start + at, "").value = value));
      });
    }
    const value = read(own);

    const isLoose = isRest && !routine;
    io.cursor.bit = start * 8;
    io.skip(isSized ? Math.max(memory.numberOf(size), 0) : own.front, !isLoose);
    if (!isLoose) memory.pin(size);
    if (size.kind !== "constant") io.flexible = { field: place.field, end: io.pos };
    if (isRest)
      Object.assign(io, { cursor: { ...io.cursor, isDrained: true }, isFull: io.isFull || own.isFull });
    if (terminator && !given) {
      const parts = io.takeBytes(terminator.bytes.length, false, `${place.path}$end`);
      parts.forEach(({ byte }, at) => fill(Object.assign(byte, { locked: 0xff }), terminator.bytes[at] ?? 0));
      if (!terminator.consume) io.cursor.bit -= parts.length * 8;
    }
    return value;
  }

  assemble(filler: Filler): Uint8Array {
    for (const store of this.stores) store(filler);
    return this.file.contents(filler);
  }
}
