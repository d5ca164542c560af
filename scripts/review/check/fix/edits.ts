import { readText } from "../../../spec/document.js";
import { child, type Position } from "../../../spec/node.js";
import type { Fix } from "../rule.js";
import { reordered } from "./reorder.js";

/** A spec's text with those fixes made that its layout allows. Nothing here checks the result. */
export function applyFixes(text: string, fixes: Fix[]): string {
  const values = fixes.filter((fix) => "text" in fix);
  const orders = fixes.filter((fix) => "keys" in fix);
  // A new order keeps every length, so the places in one reading hold for all, from the inside out.
  return orders.length > 0
    ? reorderAll(
        replaceValues(text, values),
        orders.sort((a, b) => b.path.length - a.path.length),
      )
    : replaceValues(text, values);
}

function offsetFinder(text: string): (at: Position) => number {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return ({ line, column }) => (starts[line - 1] ?? 0) + column - 1;
}

function replaceValues(text: string, fixes: (Fix & { text: string })[]): string {
  const [{ root }, offsetOf] = [readText("", text), offsetFinder(text)];
  const edits = new Map<number, { length: number; text: string }>();
  for (const fix of fixes) {
    const node = child(root, ...fix.path);
    if (node?.kind !== "scalar") continue;
    const start = offsetOf(node) + Number(/["']/.test(text[offsetOf(node)] ?? ""));
    if (text.startsWith(node.text, start)) edits.set(start, { length: node.text.length, text: fix.text });
  }
  return [...edits]
    .sort(([a], [b]) => b - a)
    .reduce((now, [start, edit]) => now.slice(0, start) + edit.text + now.slice(start + edit.length), text);
}

function reorderAll(text: string, fixes: (Fix & { keys: string[] })[]): string {
  const [{ root }, offsetOf] = [readText("", text), offsetFinder(text)];
  // An alias gives one map several paths.
  const maps = new Map(fixes.map(({ path, keys }) => [child(root, ...path), keys]));
  let now = text;
  for (const [map, keys] of maps) {
    if (map?.kind !== "map") continue;
    const start = offsetOf(map);
    const entries = Array.from(map.entries, ([name, { key }]) => ({ name, start: offsetOf(key) }))
      // A key that `<<` merges in is written earlier, in another map.
      .filter((entry) => entry.start >= start)
      .sort((a, b) => a.start - b.start);
    const waiting = [...keys];
    const order = entries.map(({ name }, index) => {
      const wanted = keys.includes(name) ? waiting.shift() : undefined;
      return wanted === undefined ? index : entries.findIndex((entry) => entry.name === wanted);
    });
    const isFlow = text[start] === "{";
    now = reordered(now, { starts: entries.map((entry) => entry.start), order, isFlow, isTop: map === root });
  }
  return now;
}
