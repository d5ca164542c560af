import type { ByteOrder, DataType, Field, TypeDef } from "../../scripts/model/type.js";
import { bitSize, hex } from "./numbers.js";

/** A field at a fixed place. */
export interface Placed {
  name: string;
  href: string | undefined;
  offsetBits: number;
  sizeBits: number;
  /** Which end of a byte its first bit is at. It matters only where the field starts or ends inside a byte. */
  bitOrder: ByteOrder;
  isOptional?: boolean;
}

/** The bit order of a bit field, or of the first one in a structure. */
export function bitOrderOf(
  type: DataType,
  types: Map<string, TypeDef>,
  seen = new Set<string>(),
): ByteOrder | undefined {
  if (type.kind === "bits" || type.kind === "bool") return type.endian ?? undefined;
  if (type.kind === "enum") return bitOrderOf(type.base, types);
  if (type.kind === "user" && seen.has(type.path)) return undefined;
  if (type.kind === "user") seen.add(type.path);
  const parts =
    type.kind === "switch" ? type.cases : type.kind === "user" ? types.get(type.path)?.fields : [];
  return parts?.map((part) => bitOrderOf(part.type, types, seen)).find(Boolean);
}

/** An offset in hex, and a note: the bits of that byte (7 is the highest), or else the offset in decimal. */
export function offsetWords(offsetBits: number, field: Field, types: Map<string, TypeDef>): [string, string] {
  const byte = Math.floor(offsetBits / 8);
  const skipped = offsetBits % 8;
  const size = field.sizeBits;
  if (skipped === 0 && (size ?? 0) % 8 === 0) return [hex(byte), byte > 9 ? String(byte) : ""];
  const isLowFirst = bitOrderOf(field.type, types) === "le";
  const bit = (index: number) => (isLowFirst ? index : 7 - index);
  if (size === null || skipped + size > 8) return [hex(byte), `from bit ${bit(skipped)}`];
  const ends = [bit(skipped), bit(skipped + size - 1)];
  return [hex(byte), size <= 1 ? `bit ${bit(skipped)}` : `bits ${Math.max(...ends)}–${Math.min(...ends)}`];
}

/** A field's size where it is fixed, or one of two that a switch between numbers picks: `4 or 8 bytes`. */
export function sizeWords({ sizeBits, type, repeat }: Field): string | undefined {
  if (sizeBits !== null) return bitSize(sizeBits);
  if (type.kind !== "switch" || repeat) return undefined;
  const sizes = new Set(type.cases.map((branch) => ("bytes" in branch.type ? branch.type.bytes : null)));
  return sizes.size === 2 && !sizes.has(null) ? `${[...sizes].sort().join(" or ")} bytes` : undefined;
}
