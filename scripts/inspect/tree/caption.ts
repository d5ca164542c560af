import { nameOf } from "../../model/format.js";
import { count } from "../../text.js";
import { pathText } from "../failure.js";
import { oneLine, previewOf, textIn } from "../preview.js";
import type { Integer } from "../runtime/integers.js";
import { Stream } from "../runtime/stream.js";
import { isStruct } from "../runtime/struct.js";
import { enumText } from "./enum-text.js";
import type { TreeNode } from "./node.js";
import { Representation } from "./representation.js";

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
export function typeNameOf({ value, place, isUndecoded }: TreeNode): string {
  if (isStruct(value)) return nameOf(value._type.path);
  if (isUndecoded) return "raw bytes";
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
    if (node.fault) return "";
    const represented = new Representation(node.reading).of(value);
    if (represented) return oneLine(represented, length);
    const text = node.reading.textOf(value);
    return text === undefined ? "" : previewOf(text, length);
  }
  const text = value instanceof Uint8Array ? textIn(value) : undefined;
  if (text !== undefined) return `${previewOf(text, length)} ${previewOf(value, length)}`;
  if (node.place?.member.enum === undefined) return previewOf(value, length);
  return `${enumText(node.reading, node.place.member, value as Integer) ?? "unknown"} (${previewOf(value, length)})`;
}
