import { findRenames } from "../../compiler/generate/names/renames.js";
import { parserNames } from "../../compiler/generate/names/generated.js";
import { formatOf, type Format } from "../../model/format.js";
import { upperCamel } from "../../model/naming.js";
import type { ParserNames } from "../../model/parser.js";
import { keyOf } from "../../model/sites.js";
import { typescript } from "./language.js";
import { GLOBALS } from "./naming.js";

/** The first of some names that is not taken, else the last with underscores. It is then taken. */
export function claim(taken: Set<string>, ...candidates: string[]): string {
  let name = candidates.find((each) => !taken.has(each)) ?? candidates.at(-1) ?? "";
  while (taken.has(name)) name += "_";
  taken.add(name);
  return name;
}

/** A path's ids as one name, from the step `from` on. */
export const joined = (path: string, from = 0): string =>
  path.split("::").slice(from).map(upperCamel).join("");

/**
 * The names in a format and its imports. Every type and enum is an export of its file, under its own name where
 * that is the only one, and else with the types around it. They depend on that file's spec alone.
 */
export function namesOf(formats: Format[]): ParserNames {
  const marks = new Map(
    formats
      .flatMap((format) => findRenames(format, typescript))
      .map((rename) => [keyOf(rename), rename.mark]),
  );
  const names = parserNames(formats, typescript, marks);
  for (const { id, types, enums } of formats) {
    const all = [
      ...types.map(({ path }) => ({ path, named: names.types[path] })),
      ...enums.map(({ path }) => ({ path, named: names.enums[path] })),
    ];
    const counts = new Map<string, number>();
    for (const { path } of all) counts.set(joined(path, -1), (counts.get(joined(path, -1)) ?? 0) + 1);
    const taken = new Set([...GLOBALS, extensionsName(id)]);
    for (const { path, named } of all) {
      const own = joined(path, -1);
      const candidates =
        path === id ? [own] : [...(counts.get(own) === 1 ? [own] : []), joined(path, 1), joined(path)];
      if (named) named.name = claim(taken, ...candidates);
    }
  }
  return names;
}

/** The file of a type, an enum or a format, without its extension. */
export const moduleOf = (path: string): string => upperCamel(formatOf(path));

/** The interface of the code that a format's user supplies. */
export const extensionsName = (id: string): string => `${upperCamel(id)}Extensions`;
