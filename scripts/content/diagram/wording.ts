// What a diagram says of a field, close to the spec's own notation.
import { nameOf } from "../../model/format.js";
import type { DataType, Field, Validation } from "../../model/type.js";
import { spacedHex } from "../../text.js";

/** `12`, or `12:3` for bit 3 of byte 12. */
export function positionText({ offsetBits }: Field): string {
  if (offsetBits === null) return "…";
  return `${Math.floor(offsetBits / 8)}${offsetBits % 8 ? `:${offsetBits % 8}` : ""}`;
}

/** `4` in bytes, or `3b` in bits. */
export function sizeText({ sizeBits }: Field): string {
  if (sizeBits === null) return "…";
  return sizeBits % 8 ? `${sizeBits}b` : `${sizeBits / 8}`;
}

/** A data type in short: `u4le`, `u1 → os`, `chunk(len)`. */
export function typeText(type: DataType): string {
  switch (type.kind) {
    case "int":
    case "float": {
      if (type.bytes === null) return type.kind;
      const letter = type.kind === "float" ? "f" : type.signed ? "s" : "u";
      return `${letter}${type.bytes}${type.endian === "dynamic" ? "" : (type.endian ?? "")}`;
    }
    case "bits":
      return `b${type.bits}${type.endian}`;
    case "bool":
      return type.endian ? `b1${type.endian} → bool` : "bool";
    case "string":
      return type.encoding ? `str(${type.encoding})` : "str";
    case "enum":
      return `${typeText(type.base)} → ${nameOf(type.path)}`;
    case "user":
      return nameOf(type.path) + (type.args.length > 0 ? `(${type.args.join(", ")})` : "");
    case "switch":
      return `switch ${type.on}`;
    case "array":
      return `${typeText(type.item)}[]`;
    case "stream":
      return "io";
    default:
      return type.kind;
  }
}

/** What stands in a field's type column: its type, or the bytes that it must hold. */
export const contentText = (field: Field): string =>
  field.contents === undefined ? typeText(field.type) : spacedHex(field.contents);

function validText({ eq, min, max, anyOf, inEnum, expr }: Validation): string {
  return [
    eq !== undefined && `= ${eq}`,
    min !== undefined && `≥ ${min}`,
    max !== undefined && `≤ ${max}`,
    anyOf && `any of ${anyOf.join(", ")}`,
    inEnum && "in the enum",
    expr !== undefined && `if ${expr}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** All else that decides how a field is read, a phrase each. */
export function notesOf(field: Field): string[] {
  const { extent, repeat, valid } = field;
  const note = (label: string, text: string | undefined) => text !== undefined && `${label} ${text}`;
  return [
    note("=", field.value),
    note("in", field.io),
    field.offsetBits === null && note("at", field.pos),
    (field.sizeBits === null || repeat !== undefined) && note("size", extent?.size),
    extent?.toEnd === true && "to end of stream",
    note("ends with", extent?.terminator && spacedHex(Buffer.from(extent.terminator.bytes).toString("hex"))),
    note("process", field.process),
    repeat?.kind === "eos" && "repeat to end of stream",
    repeat?.kind === "until" && `repeat until ${repeat.condition}`,
    repeat?.kind === "expr" && `repeat ${repeat.count} times`,
    note("if", field.condition),
    field.contents === undefined && note("valid", valid && validText(valid)),
  ].filter((text) => text !== false);
}
