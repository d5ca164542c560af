import type { Target } from "./target.js";

/** What an id names. `format` is the top-level type, which also names a file or module. */
export type Role = "format" | "type" | "enum" | "enumMember" | "param" | "field" | "instance";

type Spell = (id: string) => string;

/** How a language spells ids, and which spellings it cannot take. */
export interface Naming {
  /** The accessor of a param, field or instance. */
  member: Spell;
  /** A type or enum, without the types around it. */
  type: Spell;
  enumMember: Spell;
  /** By role, as spelled above: keywords, and names that the runtime or the generated code needs. */
  reserved: Partial<Record<Role, ReadonlySet<string>>>;
  /** Ids that cannot name a file or module. */
  reservedModules?: ReadonlySet<string>;
}

const capitalize = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

export const asWritten: Spell = (id) => id;
export const upperSnake: Spell = (id) => id.toUpperCase();
export const upperCamel: Spell = (id) => id.split("_").map(capitalize).join("");
export const lowerCamel: Spell = (id) => id.charAt(0) + upperCamel(id).slice(1);

/** The words of some texts. */
export const words = (...texts: string[]): ReadonlySet<string> => new Set(texts.join(" ").match(/\S+/g));

/** An id as the official compiler writes it in a role. */
export function spell(naming: Naming, role: Role, id: string): string {
  if (role === "enumMember") return naming.enumMember(id);
  return role === "format" || role === "type" || role === "enum" ? naming.type(id) : naming.member(id);
}

/** Whether an id in a role breaks the target's official code, wherever it stands. Repairs rename such ids. */
export function reserves({ naming }: Target, role: Role, id: string): boolean {
  if (role === "format" && naming.reservedModules?.has(id)) return true;
  return naming.reserved[role]?.has(spell(naming, role, id)) ?? false;
}
