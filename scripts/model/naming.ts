import { memoize } from "../memoize.js";
import { nameOf, type Format } from "./format.js";
import type { Field, TypeDef } from "./type.js";

/** What an id names. `format` is the top-level type, which also names a file or module. */
export type Role = "format" | "type" | "enum" | "enumMember" | "param" | "field" | "instance";

/** A place where a spec declares an id. */
export interface Site {
  role: Role;
  id: string;
  line: number;
  /** The model path of the type or enum itself, or of the one that holds the member. */
  path: string;
  /** The type that it stands in; for a format, its own. */
  owner: TypeDef;
  format: Format;
  field?: Field;
}

export type Spell = (id: string) => string;
export type Words = Pick<ReadonlySet<string>, "has">;
type WordsByRole = Partial<Record<Role, Words>>;

/** How a language spells ids, and which spellings it cannot take. Words are given as they are spelled. */
export interface Naming {
  /** The accessor of a param, field or instance. */
  member: Spell;
  /** A type or enum, without the types around it. */
  type: Spell;
  enumMember: Spell;
  /** Where an enum is not spelled like a type. */
  enum?: Spell;
  /** Keywords, and names that the runtime or the generated code always needs. */
  reserved?: WordsByRole;
  /** The same, for what depends on the place. */
  isTaken?: (name: string, site: Site) => boolean;
  /** Names that do harm only in a file whose code also means something else by them. */
  shadowing?: WordsByRole;
  /** Keywords that are escaped where they stand alone, and left as they are inside longer names. */
  escaped?: {
    roles: Role[];
    words: Words;
    /** The spelling that may be a keyword, where that is not the usual one of the role. */
    spelled?: Spell;
    as: (word: string, before: string) => string;
  };
  /** Ids that cannot name a file or module. The top-level type keeps its name. */
  reservedModules?: Words;
  /** Everything that an id declares in its type, where that is more than its name. Equal texts clash. */
  declares?: (name: string, site: Site) => string[];
  /** Enum members stand beside the other names of the type, not inside their enum. */
  sharesEnumMembers?: true;
  /** Where a member and a type clash, the member gives way. By default the type does. */
  keepsTypes?: true;
  /** Nothing may be named like the class that holds it. */
  differsFromHolder?: true;
  /** What a renamed id ends in; `_` by default. */
  suffix?: string;
  /** Whether a custom `process` or an opaque type, split at its dots, names the language's own library. */
  isLibrary?: (names: string[]) => boolean;
}

export const MEMBER_ROLES: Role[] = ["param", "field", "instance"];
export const TYPE_ROLES: Role[] = ["format", "type", "enum"];

export const asWritten: Spell = (id) => id;
export const upperSnake: Spell = (id) => id.toUpperCase();
export const lowerCamel: Spell = memoize((id) =>
  id.replace(/_+(.?)/g, (_, next: string) => next.toUpperCase()),
);
export const upperCamel: Spell = memoize((id) => id.charAt(0).toUpperCase() + lowerCamel(id).slice(1));

/** The words of some texts. */
export const words = (...texts: string[]): ReadonlySet<string> => new Set(texts.join(" ").match(/\S+/g));

/** The same words for each of some roles. */
export const inRoles = (roles: Role[], list: Words): WordsByRole =>
  Object.fromEntries(roles.map((role) => [role, list]));

/** An id as the official compiler writes it in a role. */
export function spell(naming: Naming, role: Role, id: string): string {
  if (role === "enumMember") return naming.enumMember(id);
  if (role === "enum" && naming.enum) return naming.enum(id);
  return TYPE_ROLES.includes(role) ? naming.type(id) : naming.member(id);
}

/** An enum member in a language that has only constants: `COLOR_RED`. */
export const enumConstant = (name: string, { path }: Site): string => `${upperSnake(nameOf(path))}_${name}`;
