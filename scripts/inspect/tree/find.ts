import { parseInteger } from "../literals.js";
import type { Source } from "../runtime/sources.js";
import { repeatsAncestor, type ByteMap } from "./byte-map.js";
import { labelOf, pathOf, valueTextOf } from "./caption.js";
import type { TreeNode } from "./node.js";

const MAX_DEPTH = 100;
const SEARCHED_LENGTH = 10_000;
const WINDOW_BYTES = 4096;

/** The next value whose name, path or value matches a text, going round at the end. It spends the budget. */
export function findValue(root: TreeNode, from: TreeNode, typed: string): TreeNode | undefined {
  const [text, number] = [typed.toLowerCase(), parseInteger(typed)];
  const isPath = /^\w+(?:\.\w+|\[\d+\])+$/.test(text) && Number.isNaN(Number(text));
  const matches = (node: TreeNode) => {
    const { value } = node;
    if (number !== undefined && (typeof value === "bigint" || Number.isInteger(value)))
      return BigInt(value as bigint) === number;
    if (isPath && `.${pathOf(node)}`.endsWith(`.${text}`)) return true;
    if (!node.place?.isItem && labelOf(node).includes(text.replaceAll(" ", "_"))) return true;
    if (typeof value === "string") return value.toLowerCase().includes(text);
    const isPlain =
      value instanceof Uint8Array ? number === undefined : value !== undefined && typeof value !== "object";
    return isPlain && valueTextOf(node, SEARCHED_LENGTH).toLowerCase().includes(text);
  };
  for (const start of from.place ? [from, root] : [root]) {
    for (let node = after(start); node; node = after(node)) {
      root.reading.budget.spend(1);
      node.read();
      if (matches(node)) return node;
    }
  }
  return undefined;
}

/** The next row of the tree, were all open. A computed structure is found where it was read. */
function after(node: TreeNode): TreeNode | undefined {
  const isOpenable = node.childCount > 0 && !node.isComputed && node.lineage.length < MAX_DEPTH;
  if (isOpenable && !repeatsAncestor(node)) return node.child(0);
  for (let last = node; last.place; last = last.place.parent)
    if (last.index + 1 < last.place.parent.childCount) return last.place.parent.child(last.index + 1);
  return undefined;
}

type Bounds = { start: number; end: number };

/** The next place, going round, that holds one of some byte strings. */
export function findBytes(
  bytes: Uint8Array,
  from: number,
  wanted: Uint8Array[],
  ignoresCase: boolean,
): Bounds | undefined {
  const folded = Uint8Array.from({ length: 256 }, (_, byte) =>
    ignoresCase && byte >= 65 && byte <= 90 ? byte + 32 : byte,
  );
  const patterns = wanted.map((each) => each.map((byte) => folded[byte] as number));
  for (let step = 0; step < bytes.length; step++) {
    const start = (from + step) % bytes.length;
    for (const pattern of patterns) {
      let length = 0;
      while (length < pattern.length && folded[bytes[start + length] ?? -1] === pattern[length]) length++;
      if (length === pattern.length) return { start, end: start + length };
    }
  }
  return undefined;
}

/** The next run of bytes, going round, that no field or instance reads. It spends the budget. */
export function findGap(map: ByteMap, source: Source, from: number, spend: () => void): Bounds | undefined {
  map.explore(Infinity);
  /** The first offset from `start` on that is covered, or that is not. */
  const firstWhere = (isCovered: boolean, start: number): number => {
    for (let at = start; at < source.bytes.length; at += WINDOW_BYTES) {
      const covered = new Uint8Array(Math.min(WINDOW_BYTES, source.bytes.length - at));
      for (const { node, range, isLeaf } of map.within(source, at, at + covered.length)) {
        spend();
        if (isLeaf && node.place) covered.fill(1, Math.max(0, range.start - at), range.end - at);
      }
      const found = covered.indexOf(Number(isCovered));
      if (found >= 0) return at + found;
    }
    return source.bytes.length;
  };
  spend();
  let start = firstWhere(false, from);
  if (start === source.bytes.length && from > 0) start = firstWhere(false, 0);
  return start < source.bytes.length ? { start, end: firstWhere(true, start) } : undefined;
}
