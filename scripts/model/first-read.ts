import type { DataType, Field, TypeDef } from "./type.js";
import { hasRawDefault, mayMatchNothing } from "./typing/members.js";

/** What can be the first thing that is read from a stream: a set of these flags. */
export const [BYTES, BITS, NOTHING] = [1, 2, 4] as const;

/** The width of a type that is read bit by bit, else null. */
export function bitWidth(type: DataType): number | null {
  if (type.kind === "enum") return bitWidth(type.base);
  if (type.kind === "bool") return 1;
  return type.kind === "bits" ? type.bits : null;
}

/** Whether `size` or a terminator delimits a type. They do not apply to a switch's case that is a number. */
export const isDelimited = (field: Field, type: DataType): boolean =>
  field.extent !== undefined && ["user", "string", "bytes"].includes(type.kind);

/** The types that one item of a field may have. */
export const alternativesOf = ({ type }: Field): DataType[] =>
  type.kind === "switch" ? type.cases.map((branch) => branch.type) : [type];

/** Whether a repeated field can have no items. */
export const mayBeEmpty = ({ repeat }: Field): boolean =>
  repeat?.kind === "eos" || (repeat?.kind === "expr" && !repeat.fixedCount);

/** Reading bytes drops what is left of the current byte, and nothing else does. This says which comes first. */
export class FirstReads {
  readonly types: ReadonlyMap<string, TypeDef>;
  private readonly known = new Map<TypeDef, number>();

  constructor(types: readonly TypeDef[]) {
    this.types = new Map(types.map((type) => [type.path, type]));
  }

  ofField(field: Field): number {
    return this.ofItem(field) | (field.condition !== undefined || mayBeEmpty(field) ? NOTHING : 0);
  }

  /** Of an item that is present. */
  ofItem(field: Field): number {
    const unmatched = hasRawDefault(field) ? BYTES : mayMatchNothing(field) ? NOTHING : 0;
    return alternativesOf(field).reduce<number>(
      (all, type) => all | this.ofAlternative(field, type),
      unmatched,
    );
  }

  ofAlternative(field: Field, type: DataType): number {
    if (bitWidth(type) !== null) return BITS;
    const inner = type.kind === "user" && !isDelimited(field, type) ? this.types.get(type.path) : undefined;
    return inner ? this.ofType(inner) : BYTES;
  }

  private ofType(type: TypeDef): number {
    let reads = this.known.get(type);
    if (reads !== undefined) return reads;
    this.known.set(type, BYTES | BITS | NOTHING); // While a type that starts with itself is open.
    reads = NOTHING;
    for (const field of type.fields) if (reads & NOTHING) reads = (reads & ~NOTHING) | this.ofField(field);
    this.known.set(type, reads);
    return reads;
  }
}
