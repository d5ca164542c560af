import { nameOf, type Format } from "../model/format.js";
import type { ParserNames } from "../model/parser.js";
import { membersOf } from "../model/type.js";
import type { Target } from "../targets/target.js";

/** The names that a target's code gives to the types, enums and members of some formats. */
export function parserNames(formats: Format[], { naming }: Target): ParserNames {
  const entry = (path: string, members: { id: string }[], spell: (id: string) => string) => {
    const named = members.filter(({ id }) => !id.startsWith("_")).map(({ id }) => [id, spell(id)] as const);
    return [path, { name: naming.type(nameOf(path)), members: Object.fromEntries(named) }] as const;
  };
  const [types, enums] = [formats.flatMap(({ types }) => types), formats.flatMap(({ enums }) => enums)];
  return {
    types: Object.fromEntries(types.map((type) => entry(type.path, membersOf(type), naming.member))),
    enums: Object.fromEntries(enums.map(({ path, members }) => entry(path, members, naming.enumMember))),
  };
}
