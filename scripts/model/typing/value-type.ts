import type { DataType } from "../type.js";
import { holds, SAFE, signed, union, unsigned, type Range } from "./range.js";

/** What an expression gives, whichever way it was stored. */
export type ValueType =
  | { kind: "int"; range: Range }
  | { kind: "enum"; path: string; range: Range }
  | { kind: "user"; path: string }
  | { kind: "array"; item: ValueType }
  | { kind: "float" | "bool" | "bytes" | "string" | "stream" | "struct" | "any" };

export const integer = (range: Range): ValueType => ({ kind: "int", range });

export const isNumber = ({ kind }: ValueType): boolean => kind === "int" || kind === "float";

/** The type inside any arrays. */
export const innermost = (type: ValueType): ValueType =>
  type.kind === "array" ? innermost(type.item) : type;

/** The range of an integer, of an enum's number, or of the items of an array of either. */
export function rangeIn(type: ValueType): Range | undefined {
  const inner = innermost(type);
  return "range" in inner ? inner.range : undefined;
}

/** The same type with another range in the place that `rangeIn` reads. */
export function withRange(type: ValueType, range: Range): ValueType {
  if (type.kind === "array") return { kind: "array", item: withRange(type.item, range) };
  return "range" in type ? { ...type, range } : type;
}

/** The type of a value that is of one type or the other. */
export function combine(a: ValueType, b: ValueType): ValueType {
  if (a.kind === "int" && b.kind === "int") return integer(union(a.range, b.range));
  if (a.kind === "array" && b.kind === "array") return { kind: "array", item: combine(a.item, b.item) };
  if (a.kind === "enum" && b.kind === "enum")
    return a.path === b.path ? withRange(a, union(a.range, b.range)) : { kind: "any" };
  if (a.kind === "user" && b.kind === "user") return a.path === b.path ? a : { kind: "struct" };
  if (a.kind === b.kind) return a;
  if (isNumber(a) && isNumber(b)) return { kind: "float" };
  return { kind: [a, b].every(({ kind }) => kind === "user" || kind === "struct") ? "struct" : "any" };
}

/** Whether the cases of a switch combine to a float, which would round an integer among them. */
export const roundsIntegers = (cases: ValueType[]): boolean =>
  cases.some((type) => type.kind === "int" && !holds(SAFE, type.range)) &&
  cases.reduce(combine).kind === "float";

/** What a data type holds. A computed integer is taken to have 64 bits until its expression says better. */
export function valueTypeOf(type: DataType): ValueType {
  switch (type.kind) {
    case "int":
      return integer((type.signed ? signed : unsigned)((type.bytes ?? 8) * 8));
    case "bits":
      return integer(unsigned(type.bits));
    case "enum":
      return { kind: "enum", path: type.path, range: rangeIn(valueTypeOf(type.base)) ?? signed(64) };
    case "user":
      return { kind: "user", path: type.path };
    case "array":
      return { kind: "array", item: valueTypeOf(type.item) };
    case "switch":
      return type.cases.length > 0
        ? type.cases.map((branch) => valueTypeOf(branch.type)).reduce(combine)
        : { kind: "any" };
    default:
      return { kind: type.kind };
  }
}
