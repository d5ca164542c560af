import { isSameData } from "../dump/same-data.js";
import type { Source } from "../runtime/sources.js";
import { isStruct } from "../runtime/struct.js";
import type { Range, TreeNode } from "./node.js";

/** A value and the bytes that it was read from. */
export interface Placed {
  node: TreeNode;
  range: Range;
  /** No child of it lies in the same source. */
  isLeaf: boolean;
}

/** How many values one search for instances looks at. The next search goes on from there. */
const SEARCH_VALUES = 50_000;

/** Finds the values that lie at given bytes. */
export class ByteMap {
  /** Where a descent may start: instances lie anywhere, and processed data is a source of its own. */
  private readonly regions = new Map<string, Omit<Placed, "isLeaf">>();
  private readonly search: Generator<void>;

  constructor(private readonly root: TreeNode) {
    this.search = this.visitAll();
  }

  /** Makes a value known, if it is an instance that was read or holds processed data. */
  notice(node: TreeNode): void {
    const { place, processed } = node;
    const range = place?.member.role === "instance" && !place.isItem ? node.range : undefined;
    if (!range && !processed) return;
    const key = node.lineage.map(({ index }) => index).join();
    if (range) this.regions.set(key, { node, range });
    if (!processed) return;
    const end = processed.bytes.length;
    const whole = { source: processed, start: 0, end, startBit: 0, endBit: end * 8 };
    this.regions.set(`processed ${key}`, { node, range: whole });
  }

  /** Reads more instances, the nearest to the root first. */
  explore(values = SEARCH_VALUES): void {
    for (let left = values; left > 0 && !this.search.next().done; left--);
  }

  /** The known values that overlap some bytes, each before those inside it. */
  *within(source: Source, from: number, to: number): Generator<Placed> {
    const overlaps = (range: Range) =>
      range.source === source && Math.max(range.start, from) < Math.min(range.end, to);
    function* descend(node: TreeNode, range: Range): Generator<Placed> {
      const isLeaf = node.childCount === 0 || (node.processed ?? source) !== source;
      yield { node, range, isLeaf };
      if (isLeaf) return;
      const isArray = Array.isArray(node.value);
      for (let index = isArray ? firstItemAfter(node, from) : 0; index < node.childCount; index++) {
        const child = node.child(index);
        const inner = isArray || child.place?.member.role === "seq" ? child.range : undefined;
        if (!inner) continue;
        if (inner.start >= to) return;
        if (overlaps(inner)) yield* descend(child, inner);
        // A million items may lie at one offset, none with a byte.
        else if (isArray) index = Math.max(index, firstItemAfter(node, inner.end) - 1);
      }
    }
    const whole = this.root.range;
    if (whole && overlaps(whole)) yield* descend(this.root, whole);
    for (const { node, range } of this.regions.values()) if (overlaps(range)) yield* descend(node, range);
  }

  /** The narrowest value at a byte. Instances are read if nothing more telling than raw bytes is known. */
  find(source: Source, offset: number): TreeNode {
    const narrowest = () => {
      let best: Placed | undefined;
      const size = ({ range }: Placed) => range.end - range.start;
      for (const each of this.within(source, offset, offset + 1))
        if (!best || size(each) < size(best) || (size(each) === size(best) && !isTelling(best))) best = each;
      return best;
    };
    const known = narrowest();
    if (known && isTelling(known)) return known.node;
    this.explore();
    return narrowest()?.node ?? this.root;
  }

  private *visitAll(): Generator<void> {
    for (let level = [this.root]; level.length > 0;) {
      const next: TreeNode[] = [];
      for (const parent of level) {
        for (const node of parent.children()) {
          yield;
          if (node.isComputed) continue;
          node.read();
          if (node.reading.budget.isSpent) return;
          if (repeatsAncestor(node)) continue;
          this.notice(node);
          if (mayHoldRegions(node)) next.push(node);
        }
      }
      level = next;
    }
  }
}

const isTelling = ({ node, isLeaf }: Placed) => isLeaf && !(node.value instanceof Uint8Array);

function mayHoldRegions({ value, place }: TreeNode): boolean {
  if (!Array.isArray(value)) return isStruct(value);
  return place?.member.typeName === "" || typeof value[0] === "object";
}

/** Whether an instance reads again what holds it, so that going into it would never end. */
export function repeatsAncestor(node: TreeNode): boolean {
  const { value } = node;
  if (node.place?.member.role !== "instance" || !isStruct(value)) return false;
  const outer = [node.reading.root, ...node.lineage.slice(0, -1).map((ancestor) => ancestor.value)];
  return outer.some((each) => isStruct(each) && isSameData(each, value));
}

/** Items lie in order, so the first that ends after an offset is found by halving. */
function firstItemAfter(array: TreeNode, offset: number): number {
  let [low, high] = [0, array.childCount];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((array.child(middle).range?.end ?? Infinity) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
