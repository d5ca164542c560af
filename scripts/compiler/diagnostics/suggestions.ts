// The hints that depend on what else the spec says.
import { closest, distance } from "fastest-levenshtein";
import { child, entriesOf, itemsOf, textOf, type YamlNode } from "../../spec/node.js";

export interface Context {
  /** The groups of the pattern that matched. */
  parts: string[];
  path: string[];
  root: YamlNode | undefined;
}

const NEEDED_KEYS =
  "type size size-eos terminator contents encoding repeat-expr repeat-until switch-on cases".split(" ");

export function didYouMean(name: string | undefined, candidates: string[]): string | undefined {
  if (name === undefined || candidates.length === 0) return undefined;
  const nearest = closest(name.slice(0, 200), candidates);
  const isNear =
    nearest !== name &&
    distance(name.slice(0, 200), nearest) <= Math.max(name.length > 3 ? 2 : 1, name.length / 3);
  return isNear ? `Did you mean \`${nearest}\`?` : undefined;
}

export function misspeltKey(path: string[], root: YamlNode | undefined): string | undefined {
  const node = child(root, ...path);
  for (const [key] of entriesOf(node?.kind === "map" ? node : child(root, ...path.slice(0, -1)))) {
    const advice = didYouMean(key, NEEDED_KEYS);
    if (advice) return `\`${key}\` is no key. ${advice}`;
  }
  return undefined;
}

export function unknownKey({ parts: [allowed = ""], path, root }: Context): string {
  const key = path.at(-1) ?? "";
  if (key === "enum" && child(root, ...path.slice(0, -1), "type", "switch-on"))
    return "A switch takes no `enum`: read the number here, and add a value instance with `enum` for it.";
  const loop = /^repeat-(expr|until)$/.exec(key)?.[1];
  if (loop) return `\`${key}\` goes only with \`repeat: ${loop}\`.`;
  return (
    didYouMean(key, allowed.split(", ")) ??
    "It does not go with the other keys here. A key of your own starts with `-`."
  );
}

export function unknownMember({ parts: [name], path, root }: Context): string {
  let type = root;
  for (let step = 0; path[step] === "types"; step += 2) type = child(type, ...path.slice(step, step + 2));
  const listed = ["params", "seq"].flatMap((key) => itemsOf(child(type, key)));
  const ids = listed.flatMap((member) => textOf(child(member, "id")) ?? []);
  return (
    didYouMean(name, [...ids, ...entriesOf(child(type, "instances")).map(([id]) => id)]) ??
    "Check its spelling; a field of an outer type is reached through `_parent` or `_root`."
  );
}

export function definedNames(type: YamlNode | undefined, section: "types" | "enums"): string[] {
  return [
    ...entriesOf(child(type, section)).map(([name]) => name),
    ...entriesOf(child(type, "types")).flatMap(([, { value }]) => definedNames(value, section)),
  ];
}

export function dottedType({ parts: [name = ""], path }: Context): string | undefined {
  const isType = path.at(-1) === "type" || path.at(-2) === "cases";
  return isType
    ? `A nested type is written with \`::\`, as in \`${name.replaceAll(".", "::")}\`.`
    : undefined;
}

export function forgottenEnum({ parts: [name], path, root }: Context): string | undefined {
  const on = path.at(-2) === "cases" ? textOf(child(root, ...path.slice(0, -2), "switch-on")) : undefined;
  return on && `Add \`enum: ${name}\` to \`${on.trim()}\`, the field that is switched on.`;
}
