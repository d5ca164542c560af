import type { Change } from "../../model/change.js";
import { formatOf } from "../../model/format.js";
import { expressionsOf, namesIn } from "../../model/scope.js";
import { membersOf, partsOf, type TypeDef } from "../../model/type.js";
import { parentOf, type Side, type Sides } from "./side.js";

/** Tells whether a change in an import is about something that the importer uses, before or after it. */
export function usedByImporter({ old, current }: Sides): (change: Change) => boolean {
  const used = new Set([
    ...usedPaths(current),
    ...[...usedPaths(old)].map((path) => old.latestPath(old.types.has(path) ? "types" : "enums", path)),
  ]);
  // A type's name and defaults also bear on what is nested in it.
  const enclosing = new Set([...used].flatMap(withParents));
  return ({ subject, path }) => {
    if (subject === "format" || subject === "type") return enclosing.has(path);
    return used.has(subject === "member" ? parentOf(path) : path.replace(/\..*/, ""));
  };
}

const withParents = (path: string): string[] => (path === "" ? [] : [path, ...withParents(parentOf(path))]);

/** The types of the first format, and each type and enum that they lead to. */
function usedPaths(side: Side): Set<string> {
  const used = new Set(side.formats[0]?.types.map(({ path }) => path));
  for (const path of used) {
    const type = side.types.get(path);
    for (const each of type ? namedBy(type) : [])
      if (side.types.has(each) || side.enums.has(each)) used.add(each);
  }
  return used;
}

/** Every path that a type may mean: an expression can name one in a cast, a `sizeof` or an enum's member. */
function namedBy(type: TypeDef): string[] {
  const members = membersOf(type);
  const typed = members
    .flatMap((member) => partsOf(member.type))
    .flatMap((part) => ("path" in part ? part.path : []));
  const { on, cases = [] } = type.endianSwitch ?? {};
  const names = [...members.flatMap(expressionsOf), type.toStringExpression, on, ...cases.map((c) => c.value)]
    .flatMap((text) => namesIn(text ?? ""))
    .map(({ steps }) => steps.join("::"));
  const scopes = ["", ...withParents(type.path).map((path) => `${path}::`)];
  const named = [...new Set(names)].flatMap((name) => {
    if (name === "_root") return formatOf(type.path);
    const meanings = name.includes("::") ? [name, parentOf(name)] : [name];
    return scopes.flatMap((scope) => meanings.map((each) => scope + each));
  });
  return [...typed, ...named];
}
