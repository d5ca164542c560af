import type { Format } from "../../../model/format.js";
import type { GeneratedName, ParserNames } from "../../../model/parser.js";
import { spellMarks } from "./marks.js";
import { spell, TYPE_ROLES, type Site } from "../../../model/naming.js";
import { keyOf, scopesOf } from "../../../model/sites.js";
import type { Target } from "../../../model/target.js";
import type { Marks } from "./apply.js";

/** The names that a target's code gives to the types, enums and members of some formats. */
export function parserNames(formats: Format[], { naming }: Target, marks: Marks): ParserNames {
  const nameOf = (site: Site) => {
    const mark = marks.size > 0 && marks.get(keyOf(site));
    return mark
      ? spellMarks(spell(naming, site.role, site.id + mark), naming)
      : spell(naming, site.role, site.id);
  };
  const [types, enums] = [new Map<string, GeneratedName>(), new Map<string, GeneratedName>()];
  // A type or enum comes before its members.
  for (const scope of formats.flatMap(scopesOf)) {
    for (const site of [...scope.types, ...scope.members]) {
      const known = site.role === "enum" || site.role === "enumMember" ? enums : types;
      const members = TYPE_ROLES.includes(site.role) ? undefined : known.get(site.path)?.members;
      if (members) members[site.id] = nameOf(site);
      else known.set(site.path, { name: nameOf(site), members: {} });
    }
  }
  return { types: Object.fromEntries(types), enums: Object.fromEntries(enums) };
}
