import { previewOf, textIn } from "../preview.js";
import type { Integer } from "../runtime/integers.js";
import { isStruct } from "../runtime/struct.js";
import { labelOf, typeNameOf, valueTextOf } from "./caption.js";
import { enumText } from "./enum-text.js";
import type { TreeNode } from "./node.js";

const MAX_PARTS = 4;
const MAX_VISITED = 200;
const MAX_DEPTH = 4;
const LISTED_ITEMS = 8;

const NAMING = /(?:^|_)(?:(?:file)?name|path|title|key|keyword|label)(?:_str)?$/;
const CLASSING = /(?:^|_)(?:id|type|kind|tag|code|opcode)$/;
const BOOKKEEPING = /^_|^(?:len|num|ofs)_|reserved|padding|unknown|unused|crc|checksum/;

/** A value that could stand for its structure. From `TELLING` up, it is worth more than any number. */
interface Part {
  text: string;
  worth: number;
  /** Its value, where it is a plain number or an enum's name for one. */
  number?: unknown;
  named?: unknown;
}
const TELLING = 3;

/** Sums a structure up by its most telling values, however deep, or a list by its first items. */
export function summaryOf(node: TreeNode, length: number): string {
  if (Array.isArray(node.value)) {
    const first = Array.from({ length: Math.min(node.value.length, LISTED_ITEMS) }, (_, index) =>
      node.child(index),
    );
    if (first.some(({ value, fault }) => typeof value === "object" || fault)) return "";
    return (
      first.map((item) => valueTextOf(item, length / 4)).join(", ") +
      (node.value.length > LISTED_ITEMS ? ", …" : "")
    );
  }
  const parts: Part[] = [];
  const queue = [{ node, depth: 0 }];
  let visited = 0;
  for (const { node: holder, depth } of queue) {
    for (const child of holder.children()) {
      if (++visited > MAX_VISITED) break;
      if (!isWorthReading(child)) continue;
      child.read();
      const part = child.fault ? undefined : partOf(child, length / 2);
      if (part && part.worth > 0) parts.push({ ...part, worth: part.worth - depth / 4 });
      // A name may come in pieces, as a host's does.
      const isOpenable = Array.isArray(child.value)
        ? NAMING.test(labelOf(child)) && child.childCount <= LISTED_ITEMS
        : isStruct(child.value) && (!part || child.place?.member.typeName === "");
      if (isOpenable && !child.isComputed && depth < MAX_DEPTH) queue.push({ node: child, depth: depth + 1 });
    }
  }
  // Sorting is stable, so values of one worth stay in the file's order. A row is cut at its end.
  // A large number that an enum names too is one value, read in one place and named in another.
  const named = new Set(parts.flatMap((part) => (Number(part.named) > 0xffff ? part.named : [])));
  const best = parts
    .filter(({ number }) => !named.has(number))
    .sort((a, b) => b.worth - a.worth)
    .map(({ text }) => text);
  return [...new Set(best)].slice(0, MAX_PARTS).join(", ");
}

/**
 * Of the instances, which may lie anywhere and cost anything, only a name and a computed class are read,
 * and what a structure computes from its only field, such as flags.
 */
function isWorthReading({ place }: TreeNode): boolean {
  if (!place || place.member.isDull || place.member.role === "param") return false;
  const { role, id, enum: path } = place.member;
  if (role === "seq" || (NAMING.test(id) && !BOOKKEEPING.test(id))) return true;
  const isThin = () => place.owner._type.members.filter((member) => member.role === "seq").length <= 1;
  return role === "value" && (path !== undefined || isThin());
}

function partOf(node: TreeNode, length: number): Part | undefined {
  const { value, place, reading } = node;
  if (!place || value === undefined || value === null || value === false) return undefined;
  const label = labelOf(node);
  if (Array.isArray(value)) return { text: `${label} ${valueTextOf(node, length)}`, worth: 0.75 };
  // The text of a structure that is called a name is that name.
  const isName = [node, place.parent].some((each) => NAMING.test(labelOf(each)));
  const bonus = BOOKKEEPING.test(label) ? -TELLING : isName ? 3 : CLASSING.test(label) ? 1 : 0;
  if (isStruct(value)) {
    const own = valueTextOf(node, length);
    if (own) return { text: own, worth: TELLING + 1 + bonus };
    // Which case a switch took says more than the number that chose it.
    return place.member.typeName === "" ? { text: typeNameOf(node), worth: TELLING + 0.5 } : undefined;
  }
  if (typeof value === "string" || value instanceof Uint8Array) {
    const text = typeof value === "string" ? value : value.length >= 4 || isName ? textIn(value) : undefined;
    return text?.trim()
      ? {
          text: previewOf(text.replace(/\0+$/, ""), length),
          worth: TELLING + (text === value ? 1.25 : 0) + bonus,
        }
      : undefined;
  }
  if (typeof value === "object") return undefined;
  const name =
    place.member.enum === undefined ? undefined : enumText(reading, place.member, value as Integer);
  if (name !== undefined)
    return { text: `${label} ${name}`, worth: TELLING + Math.min(bonus, 1), named: value };
  const text = value === true ? label : `${label} ${valueTextOf(node, length)}`;
  return { text, worth: (value === 0 ? 0.8 : 1) + Math.sign(bonus) / 2, number: value };
}
