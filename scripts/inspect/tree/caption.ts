import { nameOf } from "../../model/format.js";
import { count } from "../../text.js";
import { pathText } from "../failure.js";
import { previewOf } from "../preview.js";
import type { Integer } from "../runtime/integers.js";
import { Stream } from "../runtime/stream.js";
import { isStruct } from "../runtime/struct.js";
import type { TreeNode } from "./node.js";

/** How many colours the views have for fields. */
export const TONES = 6;

/** A colour for a value that differs from those of its siblings on either side. */
export const toneOf = (node: TreeNode): number =>
  node.lineage.reduce((sum, { index }, depth) => sum + index + (depth > 0 ? 1 : 0), 0) % TONES;

/** `width`, `[3]`, or the format's id for the root. */
export function labelOf(node: TreeNode): string {
  if (!node.place) return node.reading.root._type.path;
  return typeof node.step === "number" ? `[${node.step}]` : node.step;
}

/** `chunks[2].body.width` */
export const pathOf = (node: TreeNode): string => pathText(node.lineage.map(({ step }) => step));

/** `width`, or `chunks[2]` for an item. */
export const shortPathOf = (node: TreeNode): string =>
  node.place?.isItem ? `${node.place.member.id}[${node.index}]` : labelOf(node);

/** `u4be`, `chunk`, `chunk[]` */
export function typeNameOf({ value, place }: TreeNode): string {
  if (isStruct(value)) return nameOf(value._type.path);
  const declared = place?.member.typeName ?? "";
  if (Array.isArray(value)) return `${declared}[]`;
  return declared === "" && value instanceof Uint8Array ? "bytes" : declared;
}

/** The enum member that a value is, if any. */
export function enumMemberOf({ value, place, reading }: TreeNode): ReturnType<typeof reading.enumMember> {
  const path = place?.member.enum;
  return path === undefined ? undefined : reading.enumMember(path, value as Integer);
}

/** A value in about `length` characters: `cat (7)`, `"IHDR"`, `3 items`. */
export function valueTextOf(node: TreeNode, length: number): string {
  const { value } = node;
  if (value === undefined || value === null) return node.isUnread || node.fault ? "" : "absent";
  if (Array.isArray(value)) return count(value.length, "item");
  if (value instanceof Stream) return `a stream of ${value.size} bytes`;
  if (isStruct(value)) {
    const text = node.fault ? undefined : node.reading.textOf(value);
    return text === undefined ? "" : previewOf(text, length);
  }
  if (node.place?.member.enum === undefined) return previewOf(value, length);
  return `${enumMemberOf(node)?.id ?? "unknown"} (${previewOf(value, length)})`;
}

const GLIMPSED_FIELDS = 4;

/** The first plain fields of a structure, to tell it from its siblings while it is closed. */
export function glimpseOf(node: TreeNode, length: number): string {
  const parts: string[] = [];
  for (const child of node.children()) {
    if (child.place?.member.role !== "seq" || typeof child.value === "object" || child.fault) continue;
    if (parts.push(`${labelOf(child)} ${valueTextOf(child, length / 2)}`) === GLIMPSED_FIELDS) break;
  }
  return parts.join(", ");
}
