import { limits } from "../../limits.js";
import { pathText, type Failure, type Step } from "../failure.js";
import type { Member } from "../program.js";
import type { Reading } from "../reading.js";
import { explain } from "../runtime/explain.js";
import type { Integer } from "../runtime/integers.js";
import { isStruct, stoppedAt, type Fault, type Struct } from "../runtime/struct.js";
import type { Stream } from "../runtime/stream.js";
import { tooDeep } from "../runtime/trace.js";
import { undecodedBytes } from "../runtime/undecoded.js";
import { isSameData } from "./same-data.js";

export type Scalar = Integer | string | boolean | Uint8Array | null;

/** Receives a file's value, piece by piece, in the shape of its JSON. */
export interface ValueSink {
  open(isArray: boolean): void;
  /** Comes before each value of an object. */
  key(name: string): void;
  scalar(value: Scalar): void;
  close(isArray: boolean): void;
  /** Tell apart what JSON does not: an enum's name is under `$name`, and a half-read structure has `$stopped`. */
  isMarked?: boolean;
}

export interface Outcome {
  /** The first ones, in the order of the output. */
  failures: Failure[];
  failureCount: number;
}

const FAILURES_KEPT = 20;
const BYTES_PER_VALUE = 16;

/** Sends every value of a file to a sink, reading instances on the way. */
export function walk(reading: Reading, sink: ValueSink): Outcome {
  const walker = new Walker(reading, sink);
  if (reading.rootFailure) walker.fail(reading.rootFailure);
  else walker.struct(reading.root, 0, false);
  return walker.outcome;
}

class Walker {
  readonly outcome: Outcome = { failures: [], failureCount: 0 };
  /** The structure or array that is open at each depth, and the step that was taken from it. */
  private readonly open: unknown[] = [];
  private readonly steps: Step[] = [];
  private depth = 0;
  /** A limit was met: what is open is closed, and nothing more is written. */
  private isStopped = false;

  constructor(
    private readonly reading: Reading,
    private readonly sink: ValueSink,
  ) {}

  /** `isDerived` holds below an instance or a param, where a little data can stand for endless output. */
  struct(struct: Struct, depth: number, isDerived: boolean): void {
    const { sink, reading } = this;
    const last = stoppedAt(struct);
    this.open[depth] = struct;
    sink.open(false);
    for (const member of struct._type.members) {
      this.steps[depth] = member.id;
      this.depth = depth + 1;
      sink.key(member.id);
      const value = reading.valueOf(struct, member);
      const fault = struct._faults?.get(member.key);
      if (fault && !fault.isInside && fault.index < 0) this.fail(fault.cause);
      else this.value(value, member, struct, isDerived || member.role !== "seq", fault);
      if (member === last || this.isStopped) break;
    }
    if (last && sink.isMarked) {
      sink.key("$stopped");
      sink.scalar(true);
    }
    sink.close(false);
  }

  private array(items: unknown[], member: Member, owner: Struct, isDerived: boolean, fault?: Fault): void {
    const { depth } = this;
    const failedAt = fault && !fault.isInside ? fault.index : -1;
    const count = failedAt < 0 ? items.length : failedAt + 1;
    this.open[depth] = items;
    this.sink.open(true);
    for (let index = 0; index < count && !this.isStopped; index++) {
      this.steps[depth] = index;
      this.depth = depth + 1;
      if (fault && index === failedAt) this.fail(fault.cause);
      else this.value(items[index], member, owner, isDerived);
    }
    this.sink.close(true);
  }

  private value(value: unknown, member: Member, owner: Struct, isDerived: boolean, fault?: Fault): void {
    if (isDerived && !this.mayExpand(value, member, owner)) return;
    if (value === undefined || value === null) this.sink.scalar(null);
    else if (typeof value !== "object") {
      if (member.enum === undefined) this.sink.scalar(value as Scalar);
      else this.enumValue(member.enum, value as Integer);
    } else if (value instanceof Uint8Array) this.sink.scalar(value);
    else if (Array.isArray(value)) this.array(value, member, owner, isDerived, fault);
    else if (isStruct(value)) this.struct(value, this.depth, isDerived);
    else if (undecodedBytes(value)) this.value(undecodedBytes(value), member, owner, isDerived);
    else
      this.marker("$stream", {
        ...this.reading.sources.place((value as Stream).bytes, 0),
        size: (value as Stream).size,
      });
  }

  private enumValue(path: string, value: Integer): void {
    const { sink } = this;
    sink.open(false);
    sink.key(sink.isMarked ? "$name" : "name");
    sink.scalar(this.reading.enumMember(path, value)?.id ?? null);
    sink.key("value");
    sink.scalar(value);
    sink.close(false);
  }

  /** Where a value closes a cycle or meets a limit, writes that in its place. */
  private mayExpand(value: unknown, member: Member, owner: Struct): boolean {
    const isSized = typeof value === "string" || value instanceof Uint8Array;
    const ancestor = typeof value === "object" && !isSized ? this.depthOf(value, member) : -1;
    if (ancestor >= 0) {
      this.sink.open(false);
      this.sink.key("$ref");
      this.sink.scalar(["#", ...this.steps.slice(0, ancestor)].join("/"));
      this.sink.close(false);
      return false;
    }
    try {
      this.reading.budget.spend(isSized ? 1 + Math.floor(value.length / BYTES_PER_VALUE) : 1);
      if (this.depth > limits.dataDepth) throw tooDeep();
      return true;
    } catch (error) {
      this.fail({ ...explain(error), ...this.reading.sources.place(owner._io.bytes, owner._start) });
      this.isStopped = true;
      return false;
    }
  }

  private depthOf(value: unknown, member: Member): number {
    const isReread = member.role !== "seq" && isStruct(value);
    for (let depth = 0; depth < this.depth; depth++) {
      const outer = this.open[depth];
      if (outer === value || (isReread && isStruct(outer) && isSameData(value, outer))) return depth;
    }
    return -1;
  }

  fail({ kind, offset, within, reason }: Fault["cause"]): void {
    const field = pathText(this.steps.slice(0, this.depth));
    const failure = { kind, field, offset, ...(within && { within }), reason };
    if (this.outcome.failureCount++ < FAILURES_KEPT) this.outcome.failures.push(failure);
    this.marker("$error", failure);
    this.isStopped ||= this.reading.budget.isSpent;
  }

  private marker(name: string, details: Record<string, Scalar>): void {
    const { sink } = this;
    sink.open(false);
    sink.key(name);
    sink.open(false);
    for (const [key, value] of Object.entries(details)) {
      sink.key(key);
      sink.scalar(value);
    }
    sink.close(false);
    sink.close(false);
  }
}
