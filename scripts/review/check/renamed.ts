import { upperCamel } from "../../model/naming.js";
import { findRenames, type Rename } from "../../compiler/generate/names/renames.js";
import type { Target } from "../../model/target.js";
import { pathOfEnum, pathOfType } from "../../spec/outline.js";
import type { Subject } from "./rule.js";

/** An id that one or more targets cannot take. */
export interface Renamed {
  rename: Rename;
  path: string[];
  /** "Java and Python" */
  languages: string;
  /** Set where only one target is concerned. */
  target?: string;
}

/** Two rules ask for these. */
const known = new WeakMap<Subject, Renamed[]>();

/** The ids that repairs would change for the reason that `wanted` picks, each once for all targets. */
export function findRenamed(subject: Subject, wanted: (rename: Rename) => boolean): Renamed[] {
  const all = known.get(subject) ?? acrossTargets(subject);
  known.set(subject, all);
  return all.filter(({ rename }) => wanted(rename));
}

function acrossTargets(subject: Subject): Renamed[] {
  const format = subject.compiled?.formats[0];
  if (!format) return [];
  const found = new Map<string, { rename: Rename; targets: [Target, ...Target[]] }>();
  for (const target of subject.targets) {
    for (const rename of findRenames(format, target).map((each) => withHolder(each, target))) {
      const key = [rename.role, rename.path, rename.id, rename.clashesWith].join(" ");
      const earlier = found.get(key);
      if (earlier) earlier.targets.push(target);
      else found.set(key, { rename, targets: [target] });
    }
  }
  return Array.from(found.values(), ({ rename, targets }) => ({
    rename,
    path: pathOf(rename, subject),
    languages: listLanguages(targets),
    ...(targets.length === 1 && { target: targets[0].id }),
  }));
}

/** To an author, a name that is refused for being its own type's is a clash, not a reserved word. */
function withHolder(rename: Rename, target: Target): Rename {
  const { role, path, id, clashesWith } = rename;
  const holder = path.split("::").at(role === "type" || role === "enum" ? -2 : -1) ?? "";
  const isInClass = target.naming.differsFromHolder && role !== "format" && role !== "enumMember";
  return isInClass && !clashesWith && upperCamel(holder) === upperCamel(id)
    ? { ...rename, clashesWith: `its own type \`${holder}\`` }
    : rename;
}

/** A variant such as "Java (read-write)" counts as its language. */
function listLanguages(targets: Target[]): string {
  const names = [...new Set(targets.map(({ name }) => name.replace(/ \(.*|\d+$/, "")))];
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names.join();
}

function pathOf({ role, path, id }: Rename, { types, compiled }: Subject): string[] {
  if (role === "format") return ["meta", "id"];
  if (role === "type") return pathOfType(path);
  if (role === "enum") return pathOfEnum(path);
  if (role !== "enumMember") {
    const member = types.find(({ name }) => name === path)?.members.find((each) => each.id === id);
    return member?.idPath ?? pathOfType(path);
  }
  const members = compiled?.formats[0].enums.find((each) => each.path === path)?.members;
  return [...pathOfEnum(path), members?.find((each) => each.id === id)?.value ?? ""];
}
