import { formatOf } from "../format.js";
import { partsOf, type Field, type TypeDef } from "../type.js";
import type { Definitions, Member } from "./definitions.js";
import { exactly, holds, signed, union, type Range } from "./range.js";
import { combine, rangeIn, valueTypeOf, withRange, type ValueType } from "./value-type.js";

/** An expression that gives a member its value. */
interface Source {
  text: string;
  owner: TypeDef;
}

/** Whether a switch can end with no case, so that it reads raw bytes if it has a size, and else nothing. */
export const mayMatchNothing = ({ type }: Field): boolean =>
  type.kind === "switch" && !type.cases.some(({ value }) => value === "_");

/** Whether a switch that matches no case gives the bytes of its size. */
export const hasRawDefault = (field: Field): boolean =>
  mayMatchNothing(field) && (field.extent?.size !== undefined || field.extent?.toEnd === true);

export const mayBeAbsent = (field: Field): boolean =>
  field.condition !== undefined || (!field.repeat && mayMatchNothing(field) && !hasRawDefault(field));

/** The type of one item of a member, as it is declared. */
export function itemTypeOf(field: Field): ValueType {
  const type = valueTypeOf(field.type);
  return hasRawDefault(field) ? combine(type, { kind: "bytes" }) : type;
}

/**
 * The types of members. A value instance has the range of its expression. A param has its declared range and
 * that of the arguments in its own spec, since passing a number never changes it.
 */
export class MemberTypes {
  private readonly sources = new Map<Member, Source[]>();
  private readonly known = new Map<Member, ValueType>();
  private readonly open = new Set<Member>();
  /** What is taken for a member that depends on itself, as a depth does. It grows until it is true. */
  private readonly assumed = new Map<Member, Range>();
  private isSettled = false;

  constructor(
    definitions: Definitions,
    private readonly limit: Range,
    private readonly evaluate: (source: Source) => ValueType,
  ) {
    const add = (member: Member | undefined, source: Source) => {
      if (!member || !rangeIn(valueTypeOf(member.field.type))) return;
      if (!this.sources.get(member)?.push(source)) this.sources.set(member, [source]);
    };
    for (const owner of definitions.types.values()) {
      for (const member of definitions.membersOf(owner).values()) {
        const { value, type } = member.field;
        if (value !== undefined) add(member, { text: value, owner });
        for (const part of partsOf(type)) {
          if (part.kind !== "user" || formatOf(part.path) !== formatOf(owner.path)) continue;
          const callee = definitions.types.get(part.path);
          const members = callee && definitions.membersOf(callee);
          part.args.forEach((text, i) => add(members?.get(callee?.params[i]?.id ?? ""), { text, owner }));
        }
      }
    }
  }

  /** Finds every computed range. `evaluate` must remember nothing while this runs. */
  settle(): void {
    while (!this.isSettled) {
      this.isSettled = true;
      this.known.clear();
      for (const member of this.sources.keys()) this.typeOf(member);
    }
  }

  typeOf(member: Member): ValueType {
    let type = this.known.get(member);
    if (type) return type;
    const item = itemTypeOf(member.field);
    type = member.field.repeat ? { kind: "array", item } : item;
    const sources = this.sources.get(member);
    const declared = member.role === "param" ? rangeIn(type) : undefined;
    if (this.open.has(member)) {
      const range = this.assumed.get(member) ?? declared ?? exactly(0n);
      this.assumed.set(member, range);
      return withRange(type, range);
    }
    if (sources) {
      this.open.add(member);
      const ranges = sources.map((source) => rangeIn(this.evaluate(source)) ?? declared ?? this.limit);
      this.open.delete(member);
      type = withRange(
        type,
        this.reconcile(
          member,
          ranges.reduce((a, b) => union(a, b), declared ?? (ranges[0] as Range)),
        ),
      );
    }
    this.known.set(member, type);
    return type;
  }

  private reconcile(member: Member, found: Range): Range {
    const assumed = this.assumed.get(member);
    if (!assumed || holds(assumed, found)) return found;
    const { limit } = this;
    const min = found.min < 0n ? limit.min : 0n;
    // A signed count that grows step by step does not get from 2^63 to 2^64.
    const isSigned = min < 0n && holds(signed(65), limit) && assumed.max <= signed(64).max;
    const grown = union(assumed, isSigned ? signed(64) : { min, max: limit.max });
    if (!holds(assumed, grown)) this.isSettled = false;
    this.assumed.set(member, grown);
    return grown;
  }
}
