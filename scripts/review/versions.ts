import { parseExpression } from "../compiler/bridge/syntax.js";
import { subexpressions, type Expression } from "../model/expression.js";
import { memberSites, typeSites } from "../spec/expression-sites.js";
import { child, entriesOf, textOf, type YamlNode } from "../spec/node.js";
import { namedIn, outline, typeReferences, valueOf, type Placed, type TypeNode } from "../spec/outline.js";

/** A use of something that compilers before `version` refuse, or read differently. */
export interface Feature {
  version: string;
  what: string;
  path: string[];
}

/** `ks-version` as the author wrote it, which for an unquoted `0.10` is not what YAML reads. */
export const declaredVersion = (type: YamlNode): string | undefined =>
  textOf(child(type, "meta", "ks-version"))?.trim();

/** Negative where `a` is the older. */
export function compareVersions(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((version) =>
    version.split(".").map((part) => parseInt(part) || 0),
  );
  return [0, 1, 2].map((index) => (left[index] ?? 0) - (right[index] ?? 0)).find(Boolean) ?? 0;
}

// The versions are from the compiler's release notes, but 0.9 already takes `to-string`. None is below 0.6.
const TYPE_KEYS = {
  "meta/imports": "0.7",
  "meta/ks-opaque-types": "0.7",
  "doc-ref": "0.7",
  "meta/endian/switch-on": "0.8",
  "meta/xref": "0.8",
  params: "0.8",
  "meta/bit-endian": "0.9",
  "meta/tags": "0.9",
  "to-string": "0.9",
  "meta/ks-zero-copy-substream": "0.11",
};
const MEMBER_KEYS = {
  "doc-ref": "0.7",
  "pad-right": "0.7",
  parent: "0.7",
  valid: "0.9",
  "valid/in-enum": "0.11",
};

type Use = [version: string, what: string];

/** What a spec uses that came after version 0.6 of the language. */
export function featuresOf(root: YamlNode): Feature[] {
  return outline(root).flatMap((type) => [
    ...keysIn(type, TYPE_KEYS),
    ...type.members.flatMap((member) => [...keysIn(member, MEMBER_KEYS), ...readingsOf(member, type)]),
    ...namedIn(type, "enums").flatMap(({ node, path }) =>
      entriesOf(node).some(([, { value }]) => value.kind === "map")
        ? at(path, ["0.8", "a member as a map"])
        : [],
    ),
    ...[...typeSites(type), ...type.members.flatMap(memberSites)].flatMap(({ text, path }) => {
      // Most expressions have none of these, and the compiler's grammar is slow.
      const tree = /_index|sizeof|\.as\s*<|f"/.test(text) ? parseExpression(text) : undefined;
      return (tree ? subexpressions(tree) : []).flatMap((part) => at(path, useIn(part)));
    }),
  ]);
}

const at = (path: string[], use: Use | false | undefined): Feature[] =>
  use ? [{ version: use[0], what: use[1], path }] : [];

const keysIn = ({ node, path }: Placed, versions: Record<string, string>): Feature[] => [
  ...Object.entries(versions).flatMap(([key, version]) =>
    at([...path, ...key.split("/")], child(node, ...key.split("/")) && [version, `\`${key}\``]),
  ),
  ...at([...path, "doc-ref"], child(node, "doc-ref")?.kind === "list" && ["0.9", "a list in `doc-ref`"]),
];

function readingsOf(member: Placed, type: TypeNode): Feature[] {
  const { node, path } = member;
  const inherited = (each?: TypeNode): string | undefined =>
    each && (valueOf(child(each.node, "meta", "encoding")) ?? inherited(each.outer));
  const isWide = /^utf-?(16|32)/i.test(valueOf(child(node, "encoding")) ?? inherited(type) ?? "");
  const isCustom = !/^(zlib$|(xor|rol|ror)\()/.test(valueOf(child(node, "process")) ?? "zlib");
  return [
    ...typeReferences(member).flatMap(({ text, path: place }) => [
      ...at(place, /^b\d+[lb]e$/.test(text) && ["0.9", `\`${text}\``]),
      ...at(place, /^[^(]*::/.test(text) && ["0.9", "`::` in a type"]),
      ...at(place, text === "strz" && isWide && ["0.11", "`strz` in UTF-16 or UTF-32"]),
    ]),
    ...at([...path, "process"], isCustom && ["0.8", "a custom `process`"]),
    ...at(
      [...path, "valid"],
      child(node, "valid") && child(node, "repeat") && ["0.11", "`valid` on each item"],
    ),
  ];
}

function useIn(part: Expression): Use | undefined {
  if (part.kind === "interpolation") return ["0.11", "an f-string"];
  if (part.kind === "sizeof" || part.kind === "bitsizeof") return ["0.9", `\`${part.kind}\``];
  if (part.kind === "cast") {
    const isPure = part.isArray || /^([usfb]\d+|str|bytes|bool)$/.test(part.type.join());
    return isPure ? ["0.9", "a cast to a built-in type"] : ["0.7", "a cast"];
  }
  if (part.kind !== "name" && part.kind !== "attribute") return undefined;
  return part.name === "_sizeof"
    ? ["0.9", "`_sizeof`"]
    : part.name === "_index"
      ? ["0.8", "`_index`"]
      : undefined;
}
