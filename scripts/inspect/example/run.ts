import { limits } from "../../limits.js";
import { isDelimited } from "../../model/first-read.js";
import { formatOf } from "../../model/format.js";
import type { DataType, Field, Terminator, TypeDef } from "../../model/type.js";
import { hasRawDefault, mayMatchNothing } from "../../model/typing/members.js";
import { Choices, type Case, type Next, type Style } from "./choices.js";
import { Evaluator, Unusable } from "./expressions.js";
import type { Trail } from "./goals.js";
import { Placer } from "./placing.js";
import { Stuck, type Course } from "./plan.js";
import { restOf, Scalars } from "./scalars.js";
import { Streams } from "./streams.js";
import type { Subject } from "./subject.js";
import { constant, operation, whole } from "./terms.js";
import { demandValid } from "./validity.js";
import { isTerm, lineOf, type Scope, type Slot, type Struct, type Value } from "./values.js";
import type { Window } from "./window.js";

const RAW: DataType = { kind: "bytes" };

/** Reads a spec once, over bytes that it invents as they are asked for. */
export class Run {
  readonly choices: Choices;
  readonly failures: Stuck[] = [];
  private readonly evaluator: Evaluator;
  private readonly scalars: Scalars;
  private readonly streams: Streams;
  private readonly placer: Placer;
  private readonly structs: Struct[] = [];
  private depth = 0;

  constructor(
    private readonly subject: Subject,
    private readonly course: Course,
    private readonly trail: Trail,
    style: Style,
  ) {
    this.choices = new Choices(subject, course, trail, style);
    this.evaluator = new Evaluator(subject, course, (owner, id) => this.member(owner, id));
    this.scalars = new Scalars(subject, course, style);
    this.streams = new Streams(course, this.evaluator);
    this.placer = new Placer(course, style.isShuffled);
  }

  /** Gives the file, unless the run has failures or has made a wish. Instances come last, as in a parser. */
  read(params: Value[]): Uint8Array | undefined {
    const { course, failures, streams } = this;
    const attempt = (work: () => unknown) => {
      try {
        work();
      } catch (error) {
        if (!(error instanceof Stuck)) throw error;
        failures.push(error);
      }
    };
    attempt(() => this.struct(this.subject.root, streams.file, params));
    if (failures.length === 0)
      for (const struct of this.structs) {
        for (const { id } of struct.type.instances) attempt(() => this.member(struct, id));
        if (failures.length > 0) break;
      }
    for (const window of streams.all) attempt(() => window.settle());
    if (failures.length > 0 || course.lastWish) return undefined;
    const { isPlain } = this.choices.style;
    let file: Uint8Array | undefined;
    attempt(() => {
      if (!isPlain) this.scalars.roughen();
      file = streams.assemble(isPlain ? undefined : (index) => course.plan.random(`${index}`, 256));
    });
    return file;
  }

  private struct(
    type: TypeDef,
    io: Window,
    args: (Value | undefined)[],
    holder?: Struct,
    parent?: Struct,
  ): Struct {
    const { course } = this;
    const { path, decision } = course.place;
    const isInside = holder !== undefined && formatOf(holder.type.path) === formatOf(type.path);
    const slots = new Map(type.params.map(({ id }, at) => [id, { value: args[at], decision: undefined }]));
    const links = isInside ? { parent, root: holder.root } : { parent: undefined, root: undefined };
    const owner: Struct = {
      kind: "struct",
      type,
      path,
      io,
      start: io.pos,
      holder,
      ...links,
      endian: holder?.endian,
      slots,
      decision,
    };
    owner.root ??= owner;
    this.structs.push(owner);
    this.trail.reach({ kind: "type", type: type.path });
    if (type.endianSwitch) {
      const { on, cases } = type.endianSwitch;
      const { name } = this.switchOn(
        on,
        cases.map(({ value }) => ({ value })),
        { owner },
      );
      owner.endian = cases.find(({ value }) => value === name)?.endian;
      if (!owner.endian) throw course.stuck("no case gives its byte order");
    }
    for (const field of type.fields) owner.slots.set(field.id, this.field(owner, field));
    return owner;
  }

  private member(owner: Struct, id: string): Slot | undefined {
    const member = this.subject.definitions.membersOf(owner.type).get(id);
    if (member?.role === "instance" && !owner.slots.has(id))
      owner.slots.set(id, this.field(owner, member.field));
    return owner.slots.get(id);
  }

  private field(owner: Struct, field: Field): Slot {
    const { course, trail, evaluator } = this;
    const before = course.place;
    course.place = {
      path: owner.path ? `${owner.path}.${field.id}` : field.id,
      type: owner.type,
      field,
      decision: owner.decision,
    };
    this.depth++;
    try {
      if (this.depth > limits.exampleDepth) throw course.stuck("it always holds or uses itself");
      const at = { type: owner.type.path, field: field.id };
      if (
        field.condition !== undefined &&
        !this.choices.isPresent(owner, field, evaluator.term(field.condition, { owner }))
      ) {
        trail.reach({ kind: "absence", ...at });
        return { value: undefined, decision: course.place.decision };
      }
      const slot =
        field.value === undefined ? this.stored(owner, field) : this.computed(field.value, { owner });
      trail.reach({ kind: "field", ...at });
      return slot;
    } catch (error) {
      // The expression that asked for this member might do without it, but the file must have it all the same.
      throw error instanceof Unusable
        ? new Stuck(error.place, error.reason, error.blame, error.wantedType)
        : error;
    } finally {
      this.depth--;
      course.place = before;
    }
  }

  private computed(text: string, scope: Scope): Slot {
    const slot = this.evaluator.slot(text, scope);
    // Languages differ on a value that is absent, so that is avoided where some decision allows it.
    const value = slot.value ?? (slot.decision && this.evaluator.value(text, scope));
    if (isTerm(value)) this.course.memory.pin(value, (each) => each !== undefined, true);
    return slot;
  }

  private stored(owner: Struct, field: Field): Slot {
    const { evaluator } = this;
    const io = field.io === undefined ? owner.io : evaluator.value(field.io, { owner });
    if (io.kind !== "stream") throw this.course.stuck("its `io` is no stream");
    if (field.pos === undefined) return this.items(owner, field, io);
    const { cursor } = io;
    const again = this.placer.seek(owner, field, io, evaluator.term(field.pos, { owner }), this.depth > 1);
    const slot = again
      ? { value: again, decision: this.course.place.decision }
      : this.items(owner, field, io);
    io.cursor = cursor;
    return slot;
  }

  private items(owner: Struct, field: Field, io: Window): Slot {
    const { course, evaluator } = this;
    const { repeat } = field;
    if (!repeat) return this.item({ owner }, field, io);
    const { place } = course;
    const count = repeat.kind === "expr" ? evaluator.term(repeat.count, { owner }) : undefined;
    const hasItem = this.choices.loop(owner, field);
    const items: Slot[] = [];
    // An item may use those before it.
    owner.slots.set(field.id, { value: { kind: "list", items, decision: undefined }, decision: undefined });
    for (let index = 0; ; index++) {
      const [item, pos] = [items.at(-1), whole(io.pos)];
      course.place = place;
      let next: Next = "wanted";
      if (count)
        next = hasItem(index, operation("==", count, whole(index)), operation(">", count, whole(index)));
      else if (repeat.kind === "until" && item)
        next = hasItem(index, evaluator.term(repeat.condition, { owner, index: index - 1, item }));
      else if (repeat.kind === "eos" && io.cursor.bit % 8 === 0)
        next = io.cursor.isDrained
          ? "none"
          : hasItem(index, operation(">=", pos, io.size), operation("<", pos, io.size));
      if (next === "none") break;
      if (next === "forced" && repeat.kind === "eos" && item && io.flexible)
        io.filling = { field: io.flexible.field, after: io.pos - io.flexible.end };
      course.place = { ...course.place, path: `${place.path}[${index}]` };
      const { bit } = io.cursor;
      items.push(this.item({ owner, index }, field, io));
      if (repeat.kind === "eos" && io.cursor.bit === bit && !io.cursor.isDrained)
        throw new Stuck(course.place, "an item has no bytes, so the items never end", course.latest);
    }
    io.isFull ||= repeat.kind === "eos" || (repeat.kind === "until" && /\b_io\b/.test(repeat.condition));
    io.filling = undefined;
    return { value: { kind: "list", items, decision: course.place.decision }, decision: place.decision };
  }

  private item(scope: Scope, field: Field, io: Window): Slot {
    const { course, choices } = this;
    choices.steps++;
    course.memory.spend(10);
    let type: DataType | undefined = field.type;
    let terminator = field.extent?.terminator;
    if (type.kind === "switch") {
      const { on, cases } = type;
      const goal = { kind: "case" as const, type: scope.owner.type.path, field: field.id };
      const { name } = this.switchOn(
        on,
        [...cases, ...(mayMatchNothing(field) ? [{ value: "_" }] : [])],
        scope,
        goal,
      );
      const taken = cases.find(({ value }) => value === name);
      [type, terminator] = taken
        ? [taken.type, taken.terminator]
        : [hasRawDefault(field) ? RAW : undefined, terminator];
      this.trail.reach({ ...goal, value: name });
      // Wishes are kept by path, and those for one case mean nothing to another.
      course.place = { ...course.place, path: `${course.place.path}<${name}>` };
    }
    const item = {
      value: type && this.typed(type, terminator, scope, field, io),
      decision: course.place.decision,
    };
    // `valid` may name its own field.
    if (field.valid && !field.repeat) scope.owner.slots.set(field.id, item);
    if (item.value) demandValid(this.subject, course, this.evaluator, field, { ...scope, item });
    return item;
  }

  private switchOn(
    on: string,
    cases: { value: string; type?: DataType }[],
    scope: Scope,
    goal?: Parameters<Choices["whichCase"]>[3],
  ): Case {
    const { evaluator } = this;
    const { value } = evaluator.slot(on, scope);
    const labelled = cases.map(({ value: name, type }) => ({
      name,
      type,
      label: name === "_" ? undefined : evaluator.term(name, scope),
    }));
    // A switch on an absent field takes the default, as no label is NaN's equal in kind.
    return this.choices.whichCase(scope.owner, isTerm(value) ? value : constant(NaN), labelled, goal);
  }

  private typed(
    type: DataType,
    terminator: Terminator | undefined,
    scope: Scope,
    field: Field,
    io: Window,
  ): Value {
    const { course, evaluator, streams, scalars } = this;
    const { owner } = scope;
    if (!["user", "string", "bytes"].includes(type.kind)) return scalars.number(type, owner, io);
    const { size: sizeText, fixedBytes, toEnd = false } = field.extent ?? {};
    const size =
      sizeText !== undefined
        ? evaluator.term(sizeText, scope)
        : toEnd
          ? restOf(io)
          : fixedBytes === undefined
            ? undefined
            : whole(fixedBytes);
    const inner = type.kind === "user" ? this.subject.definitions.types.get(type.path) : undefined;
    const encoding = type.kind === "string" ? (type.encoding ?? undefined) : undefined;
    const extent = { size, terminator, isRest: toEnd, process: field.process };
    if (!size && !terminator && !inner) throw course.stuck("its type is opaque");
    // What a custom routine or an opaque type makes of its bytes is not known.
    if (!streams.canUndo(field.process) || (!inner && !field.process))
      return scalars.blob(field, io, size, terminator, field.process ? undefined : encoding, toEnd);
    if (type.kind !== "user" || !inner)
      return streams.within(io, extent, scope, (own) =>
        scalars.blob(field, own, own.size, undefined, encoding, true),
      );

    const args = type.args.map((text) => evaluator.slot(text, scope).value);
    for (const arg of args) if (isTerm(arg)) course.memory.pin(arg, (each) => each !== undefined, true);
    const parent = field.parent === undefined ? owner : evaluator.value(field.parent, scope);
    if (lineOf(owner).length > limits.exampleDepth) throw course.stuck("it always holds itself");
    const read = (own: Window) =>
      this.struct(inner, own, args, owner, parent.kind === "struct" ? parent : undefined);
    return isDelimited(field, type) || terminator ? streams.within(io, extent, scope, read) : read(io);
  }
}
