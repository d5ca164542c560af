import { entriesOf } from "../../spec/node.js";
import type { Placed } from "../../spec/outline.js";
import type { Remark } from "./rule.js";

/**
 * One remark for a map whose keys are out of order. Keys in one inner list may come in any order, and
 * keys that are not listed may stand anywhere.
 */
export function checkKeyOrder({ node, path }: Placed, order: (string | string[])[]): Remark[] {
  const rankOf = (key: string) =>
    order.findIndex((keys) => (typeof keys === "string" ? keys === key : keys.includes(key)));
  const keys = entriesOf(node)
    // A key that `<<` merges in is written earlier, in another map.
    .filter(([, { key }]) => key.line > node.line || (key.line === node.line && key.column >= node.column))
    .map(([name]) => ({ name, rank: rankOf(name) }))
    .filter(({ rank }) => rank >= 0);
  for (const [index, { name, rank }] of keys.entries()) {
    const earlier = keys.slice(0, index).find((other) => other.rank > rank);
    if (!earlier) continue;
    const sorted = keys.toSorted((a, b) => a.rank - b.rank).map((key) => key.name);
    const message = `\`${name}\` belongs before \`${earlier.name}\``;
    const hint = `The style guide's order is \`${sorted.join("`, `")}\`.`;
    return [{ path: [...path, name], message, hint, fix: { path, keys: sorted } }];
  }
  return [];
}
