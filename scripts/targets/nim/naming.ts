import {
  asWritten,
  inRoles,
  lowerCamel,
  MEMBER_ROLES,
  upperCamel,
  words,
  type Naming,
  type Words,
} from "../../model/naming.js";
import { namesMembersOf } from "../../model/sites.js";

const keywords = words(`
  addr and as asm bind block break case cast concept const continue converter defer discard distinct div do
  elif else end enum except export finally for from func if import in include interface is isnot iterator let
  macro method mixin mod nil not notin object of or out proc ptr raise ref return shl shr static template try
  tuple type using var when while xor yield`);

/** Nim ignores underscores, and the case of every letter but the first. */
const fold = (name: string) => name.charAt(0) + name.slice(1).replaceAll("_", "").toLowerCase();
const folded = (list: Words): Words => ({ has: (name) => list.has(fold(name)) });

const builtIns = words(`
  bool byte false float32 float64 int int8 int16 int32 int64 seq string true uint8 uint16 uint32 uint64
  untyped`);

const library = words("dynlib httpclient io memfiles net os osproc posix streams syncio system");

export const naming: Naming = {
  member: lowerCamel,
  type: upperCamel,
  enumMember: asWritten,
  reserved: {
    ...inRoles(MEMBER_ROLES, folded(words("io parent root"))),
    param: folded(words("io parent result root this")),
    format: folded(words("Exception File Kaitaistream Kaitaistruct Natural Option Ordinal Slice Stream")),
  },
  // An enum's members are reached through the name of the module.
  isTaken: (name, { role, format }) =>
    role === "enumMember" &&
    fold(name) === fold(format.id) &&
    format.enums.some((each) => namesMembersOf(each, format)),
  shadowing: inRoles(["instance", "enumMember"], builtIns),
  escaped: {
    roles: [...MEMBER_ROLES, "enumMember"],
    words: folded(keywords),
    as: (word, before) => (before === "`" ? word : `\`${word}\``),
  },
  reservedModules: folded(words(...keywords, "options sequtils strutils system")),
  declares(name, { role }) {
    const names = role === "instance" ? [name, `${name}Inst`, `${name}InstFlag`] : [name];
    return names.map(fold);
  },
  // A name cannot end in an underscore.
  suffix: "X",
  isLibrary: ([root = ""]) => library.has(fold(root)),
};
