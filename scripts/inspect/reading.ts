import type { Failure } from "./failure.js";
import type { EnumSchema, Member, Program } from "./program.js";
import { Budget, type Allowance } from "./runtime/budget.js";
import { explain } from "./runtime/explain.js";
import { narrow, type Integer } from "./runtime/integers.js";
import { link } from "./runtime/link.js";
import { RangeTrace } from "./runtime/range-trace.js";
import { Sources } from "./runtime/sources.js";
import { heldValue, isLazy, memberOf, type Fault, type Struct } from "./runtime/struct.js";
import { Trace, type Frame } from "./runtime/trace.js";

export interface ReadOptions extends Allowance {
  /** Keep the range of every value, which about triples the memory. */
  withRanges?: boolean;
  /** The arguments of the top-level type. */
  params?: unknown[];
  /** Bytes that are no text in their encoding are a failure. */
  isStrict?: boolean;
}

type Cause = Fault["cause"];
type EnumMember = EnumSchema["members"][number];

/** Thrown again by an instance that has failed, to whichever expression uses it. */
class EarlierFailure extends Error {
  constructor(readonly earlier: Cause) {
    super(earlier.reason);
  }
}

/** One file, read by one format. Nothing here throws: a failure stays on the members that it stopped. */
export class Reading {
  readonly root: Struct;
  readonly budget: Budget;
  readonly sources: Sources;
  /** Set where the top-level type failed before its first field. */
  readonly rootFailure: Failure | undefined;
  private readonly trace: Trace;
  private readonly enums: Map<string, Map<Integer, EnumMember>>;

  /** Reads the `seq` fields. Instances wait for `valueOf`. */
  constructor(program: Program, bytes: Uint8Array, options: ReadOptions) {
    this.budget = new Budget(bytes.length, options);
    this.sources = new Sources(bytes, this.budget);
    this.trace = new (options.withRanges ? RangeTrace : Trace)(this.budget);
    this.enums = new Map(
      program.schema.enums.map(({ path, members }) => [
        path,
        new Map(members.map((member) => [narrow(BigInt(member.value)), member])),
      ]),
    );
    const Runtime = this.sources.runtime(options.isStrict);
    const Root = link(program, Runtime, this.trace);
    this.root = new Root(
      new Runtime(this.sources.file.bytes),
      undefined,
      undefined,
      ...(options.params ?? []),
    );
    try {
      this.root._read();
    } catch (error) {
      if (!this.record(error)) this.rootFailure = { ...explain(error), field: "", offset: 0 };
    }
    this.budget.renew();
  }

  /** Whether the `seq` fields could not be read. Ask before any instance. */
  get isRefused(): boolean {
    return this.rootFailure !== undefined || this.root._faults !== undefined;
  }

  /** A member's value, or what was read of it before it failed. An instance is read now. */
  valueOf(owner: Struct, member: Member): unknown {
    const fault = owner._faults?.get(member.key);
    if (fault) return fault.partial;
    try {
      return owner[member.key];
    } catch (error) {
      this.record(error);
      return owner._faults?.get(member.key)?.partial;
    }
  }

  /** What a structure's `to-string` gives, if it has one that works. */
  textOf(struct: Struct): string | undefined {
    try {
      return struct._text?.();
    } catch (error) {
      this.record(error);
      return undefined;
    }
  }

  /** The member of an enum that has a value. */
  enumMember(path: string, value: Integer): EnumMember | undefined {
    return this.enums.get(path)?.get(value);
  }

  enumMembers(path: string): EnumMember[] {
    return [...(this.enums.get(path)?.values() ?? [])];
  }

  /** Marks each member that was being read, and says whether there was one. */
  private record(error: unknown): boolean {
    const frames = this.trace.unwind();
    const innermost = frames.at(-1);
    if (!innermost) return false;
    const cause =
      error instanceof EarlierFailure ? error.earlier : { ...explain(error), ...this.placeOf(innermost) };
    frames.forEach((frame, depth) => markFailed(frame, frames[depth + 1], cause));
    return true;
  }

  private placeOf({
    owner,
    key,
    io = owner._io,
    start,
    index,
    itemStart,
  }: Frame): Pick<Cause, "offset" | "within"> {
    const member = memberOf(owner, key);
    if (start < 0) return this.sources.place(io.bytes, isLazy(member) ? owner._start : io.pos);
    const bits = index < 0 ? start : itemStart;
    return this.sources.place(io.bytes, member.isBits ? Math.floor(bits / 8) : Math.ceil(bits / 8));
  }
}

function markFailed({ owner, key, index }: Frame, inner: Frame | undefined, cause: Cause): void {
  const member = memberOf(owner, key);
  const partial = heldValue(owner, member);
  const current = index >= 0 && Array.isArray(partial) ? (partial[index] as unknown) : partial;
  const isInside =
    inner !== undefined && inner.owner === current && !isLazy(memberOf(inner.owner, inner.key));
  (owner._faults ??= new Map()).set(key, { cause, partial, index, isInside });
  if (!isLazy(member)) return;
  // The generated getter would hand out the half-read value as if it were whole.
  Object.defineProperty(owner, key, {
    configurable: true,
    get() {
      throw new EarlierFailure(cause);
    },
  });
}
