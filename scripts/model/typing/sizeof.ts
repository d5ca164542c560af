import type { DataType, Field } from "../type.js";
import type { Definitions } from "./definitions.js";

/**
 * The bits that `sizeof` and its kin count for one item. This is the compiler's figure, which every parser
 * has in its code: it takes a conditional field as present and knows no padding after bit fields.
 */
export function bitSizeOf(
  { type, extent }: Pick<Field, "type" | "extent">,
  definitions: Definitions,
  open: readonly string[] = [],
): number | undefined {
  if (extent) return extent.fixedBytes === undefined ? undefined : extent.fixedBytes * 8;
  if (type.kind !== "user") return storedBits(type);
  const fields = open.includes(type.path) ? undefined : definitions.types.get(type.path)?.fields;
  const total = fields?.reduce((sum, field) => {
    const count = !field.repeat ? 1 : field.repeat.kind === "expr" ? field.repeat.fixedCount : undefined;
    return sum + (count ?? NaN) * (bitSizeOf(field, definitions, [...open, type.path]) ?? NaN);
  }, 0);
  return Number.isSafeInteger(total) ? total : undefined;
}

function storedBits(type: DataType): number | undefined {
  if (type.kind === "enum") return storedBits(type.base);
  if (type.kind === "bits") return type.bits;
  if (type.kind === "bool") return 1;
  return "bytes" in type && type.bytes !== null ? type.bytes * 8 : undefined;
}
