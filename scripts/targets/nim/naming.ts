import {
  inRoles,
  lowerCamel,
  MEMBER_ROLES,
  upperCamel,
  words,
  type Naming,
  type Site,
  type Words,
} from "../../model/naming.js";
import { namesMembersOf } from "../../model/sites.js";
import { partsOf, type Field } from "../../model/type.js";

const keywords = words(`
  addr and as asm bind block break case cast concept const continue converter defer discard distinct div do
  elif else end enum except export finally for from func if import in include interface is isnot iterator let
  macro method mixin mod nil not notin object of or out proc ptr raise ref return shl shr static template try
  tuple type using var when while xor yield`);

/** Nim ignores underscores, and the case of every letter but the first. */
export const fold = (name: string) => name.charAt(0) + name.slice(1).replaceAll("_", "").toLowerCase();
const folded = (list: Words): Words => ({ has: (name) => list.has(fold(name)) });

const builtIns = words(`
  bool byte false float32 float64 int int8 int16 int32 int64 seq string true uint8 uint16 uint32 uint64
  untyped`);

const library = words("dynlib httpclient io memfiles net os osproc posix streams syncio system");

/** A name has no two underscores in a row, and does not end in one. A repair's mark starts with `!`. */
const enumMember = (id: string) => id.replace(/_+(?=[_!]|$)/g, "");

/** A type that computes or inherits its byte order keeps it in the field `isLe`. */
const hasByteOrder = ({ owner, format }: Site) =>
  format.types.some(({ path, endianSwitch }) => endianSwitch && `${owner.path}::`.startsWith(`${path}::`));

/** A field keeps its bytes once before `process`, and once before a structure is read from them. */
function rawPrefixes({ process, extent, type }: Field): string[] {
  const isSubstream = extent !== undefined && partsOf(type).some(({ kind }) => kind === "user");
  return ["raw", "rawRaw"].slice(0, Number(process !== undefined) + Number(isSubstream));
}

export const naming: Naming = {
  member: lowerCamel,
  type: upperCamel,
  enumMember,
  reserved: {
    ...inRoles(MEMBER_ROLES, folded(words("io parent root"))),
    // The procedure of an instance `new` would be taken for the one that makes its structure.
    instance: folded(words("io new parent root")),
    param: folded(words("io parent result root this")),
    format: folded(
      words(
        "Exception File Kaitaibox Kaitaierror Kaitaistream Kaitaistruct Kaitaiwide Natural Option Ordinal Slice Stream",
      ),
    ),
  },
  // Programs reach an enum's members through the name of the module.
  isTaken(name, site) {
    const { role, format } = site;
    if (role !== "enumMember") return role !== "instance" && fold(name) === "isle" && hasByteOrder(site);
    return fold(name) === fold(format.id) && format.enums.some((each) => namesMembersOf(each, format));
  },
  shadowing: inRoles(["instance", "enumMember"], builtIns),
  escaped: {
    roles: [...MEMBER_ROLES, "enumMember"],
    words: folded(keywords),
    as: (word, before) => (before === "`" ? word : `\`${word}\``),
  },
  reservedModules: folded(words(...keywords, "options sequtils strutils system")),
  declares(name, { role, field }) {
    const stored = role === "instance" ? `${name}Inst` : name;
    const names = role === "instance" ? [name, stored, `${stored}Flag`] : [name];
    return [...names, ...(field ? rawPrefixes(field) : []).map((prefix) => prefix + stored)].map(fold);
  },
  // A name cannot end in an underscore.
  suffix: "X",
  isLibrary: ([root = ""]) => library.has(fold(root)),
};
