import type { Format } from "../../../model/format.js";
import { MARKS, spellMarks } from "./marks.js";
import { spell, type Naming, type Role, type Site } from "../../../model/naming.js";
import { describeSite, scopesOf } from "../../../model/sites.js";
import type { Target } from "../../../model/target.js";

/** An id that breaks a target's official code, and what repairs make of it. */
export interface Rename {
  role: Role;
  /** The model path of the type or enum itself, or of the one that holds the member. */
  path: string;
  id: string;
  line: number;
  /** What the repaired code says in its place: `class_`, `r#type`, `Header_`. */
  newId: string;
  /** What is appended to the id while the code is generated. */
  mark: string;
  /** Set where the id is not reserved, but is spelled like this other name: "the type `header`". */
  clashesWith?: string;
}

/** The ids that would hide a name from generated code that happens to use it. */
export function shadowingSites(format: Format, { naming }: Target): Site[] {
  const { shadowing } = naming;
  if (!shadowing) return [];
  return scopesOf(format)
    .flatMap(({ members, types }) => [...members, ...types])
    .filter(({ role, id }) => shadowing[role]?.has(spell(naming, role, id)));
}

/**
 * The ids of one format that a target cannot take. They depend on no other format. `hiding` holds those of
 * `shadowingSites` that do harm, which only the generated code can tell.
 */
export function findRenames(format: Format, { naming }: Target, hiding?: ReadonlySet<Site>): Rename[] {
  const renames: Rename[] = [];
  for (const { members, types } of scopesOf(format)) {
    const declared = new Map<string, Site>();
    const broken: { site: Site; rival?: Site }[] = [];
    const add = (site: Site, mark: string, newId: string, rival?: Site) => {
      const { role, path, id, line } = site;
      renames.push({ role, path, id, line, newId, mark, ...(rival && { clashesWith: describeSite(rival) }) });
    };
    const rivalOf = (names: string[]) => declared.get(names.find((name) => declared.has(name)) ?? "");

    // Names that can stay are claimed first, so that no new name takes one of them.
    for (const site of naming.keepsTypes ? [...types, ...members] : [...members, ...types]) {
      const name = spell(naming, site.role, site.id);
      const names = declarations(naming, name, site);
      const rival = rivalOf(names);
      if (isReserved(naming, name, site) || hiding?.has(site)) broken.push({ site });
      else if (rival) broken.push({ site, rival });
      else {
        for (const each of names) declared.set(each, site);
        const escape = escapeOf(naming, site);
        if (escape) add(site, escape.mark, spellMarks(escape.word + escape.mark, naming));
      }
    }
    for (const { site, rival } of broken) {
      for (let mark = MARKS.suffix; ; mark += MARKS.suffix) {
        const name = spellMarks(spell(naming, site.role, site.id + mark), naming);
        const names = declarations(naming, name, site);
        if (rivalOf(names) || isReserved(naming, name, site)) continue;
        for (const each of names) declared.set(each, site);
        add(site, mark, name, rival);
        break;
      }
    }
  }
  return renames;
}

const isReserved = (naming: Naming, name: string, site: Site) =>
  naming.reserved?.[site.role]?.has(name) || naming.isTaken?.(name, site);

function declarations(naming: Naming, name: string, site: Site): string[] {
  const names = naming.declares?.(name, site) ?? [name];
  return site.role === "enumMember" && !naming.sharesEnumMembers
    ? names.map((each) => `${site.path} ${each}`)
    : names;
}

/** Where the id itself can stay: the mark of a keyword or module, and the word that it replaces. */
function escapeOf(naming: Naming, { role, id }: Site): { mark: string; word: string } | undefined {
  const { escaped, reservedModules } = naming;
  if (role === "format") return reservedModules?.has(id) ? { mark: MARKS.module, word: id } : undefined;
  if (!escaped?.roles.includes(role)) return undefined;
  const word = escaped.spelled?.(id) ?? spell(naming, role, id);
  return escaped.words.has(word) ? { mark: MARKS.keyword, word } : undefined;
}
