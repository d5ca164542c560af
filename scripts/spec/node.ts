/** Where a node starts; both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** An integer is a bigint and a float is a number, so `1` and `1.0` stay apart. */
export type ScalarValue = string | bigint | number | boolean | null;

export interface ScalarNode extends Position {
  kind: "scalar";
  value: ScalarValue;
  /** The scalar before it was typed: `0x10`, `on`, `0.10`. */
  text: string;
}

export interface ListNode extends Position {
  kind: "list";
  items: YamlNode[];
}

export interface MapEntry {
  key: ScalarNode;
  value: YamlNode;
}

export interface MapNode extends Position {
  kind: "map";
  /** In the author's order, under the text that the compiler sees for each key. */
  entries: Map<string, MapEntry>;
}

export type YamlNode = ScalarNode | ListNode | MapNode;

/** The node at a path of keys and list indexes. */
export function child(node: YamlNode | undefined, ...path: (string | number)[]): YamlNode | undefined {
  for (const step of path) {
    if (node?.kind === "map") node = node.entries.get(String(step))?.value;
    else node = node?.kind === "list" ? node.items[Number(step)] : undefined;
  }
  return node;
}

/** A map's entries under their names; none for any other node. */
export function entriesOf(node: YamlNode | undefined): [string, MapEntry][] {
  return node?.kind === "map" ? [...node.entries] : [];
}

/** A list's items. A scalar counts as a list of one, as specs write it either way. */
export function itemsOf(node: YamlNode | undefined): YamlNode[] {
  if (!node || (node.kind === "scalar" && node.value === null)) return [];
  return node.kind === "list" ? node.items : [node];
}

/** A scalar as the author wrote it; undefined for null and for collections. */
export function textOf(node: YamlNode | undefined): string | undefined {
  return node?.kind === "scalar" && node.value !== null ? node.text : undefined;
}

/** Any node as lines of text for a reader: a list gives its items, a map `key: value` pairs. */
export function textsOf(node: YamlNode | undefined): string[] {
  return itemsOf(node).flatMap((item) => {
    if (item.kind === "list") return textsOf(item);
    if (item.kind === "scalar") return textOf(item) ?? [];
    return entriesOf(item).map(([, { key, value }]) => `${key.text}: ${textsOf(value).join(", ")}`);
  });
}

/** The position of the deepest key or list item on a path that exists. */
export function locate(root: YamlNode, path: readonly (string | number)[]): Position {
  let node = root;
  let found: Position = root;
  for (const step of path) {
    const next = child(node, step);
    if (!next) break;
    found = node.kind === "map" ? (node.entries.get(String(step))?.key ?? next) : next;
    node = next;
  }
  return { line: found.line, column: found.column };
}
