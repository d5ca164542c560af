import { clamp, COUNT, POSITION, unsigned, type Range } from "./range.js";
import { constantOf, type Typed } from "./typed.js";
import { integer, type ValueType } from "./value-type.js";

/** What a language knows about integers that the spec leaves open. */
export interface Bounds {
  /** No value, final or intermediate, lies outside this. */
  limit: Range;
  /** Of the `to_i` of a string or a float. */
  converted: Range;
  /** Of `_io.pos`. */
  position: Range;
}

const BYTE = integer(unsigned(8));
const STRING: ValueType = { kind: "string" };

const FIXED = new Map<string, ValueType>([
  ["bytes.length", integer(COUNT)],
  ["bytes.size", integer(COUNT)],
  ["bytes.first", BYTE],
  ["bytes.last", BYTE],
  ["bytes.min", BYTE],
  ["bytes.max", BYTE],
  ["bytes.item", BYTE],
  ["bytes.index_of", integer({ min: -1n, max: COUNT.max })],
  ["bytes.to_s", STRING],
  ["string.length", integer(COUNT)],
  ["string.reverse", STRING],
  ["string.substring", STRING],
  ["string.to_b", { kind: "bytes" }],
  ["int.to_s", STRING],
  ["bool.to_i", integer(unsigned(1))],
  ["array.size", integer(COUNT)],
  ["stream.size", integer(POSITION)],
  ["stream.eof", { kind: "bool" }],
]);

/** The result of a built-in method, which is named as in `bytes.first`. A subscript is the method `item`. */
export function resultOf(method: string, [first, argument]: Typed[], bounds: Bounds): ValueType {
  const subject = first?.type ?? { kind: "any" };
  const { extent, process } = first?.member?.field ?? {};
  if (method === "string.to_i" && extent?.fixedBytes !== undefined && extent.fixedBytes < 64 && !process) {
    // A string of few bytes has few digits.
    const max = ((argument && constantOf(argument)) ?? (argument ? 36n : 10n)) ** BigInt(extent.fixedBytes);
    return integer(clamp({ min: -max, max }, bounds.converted));
  }
  const fixed = FIXED.get(method);
  if (fixed) return fixed;
  if (method === "stream.pos") return integer(bounds.position);
  if (method.endsWith(".to_i")) return integer(subject.kind === "enum" ? subject.range : bounds.converted);
  return subject.kind === "array" ? subject.item : { kind: "any" };
}
