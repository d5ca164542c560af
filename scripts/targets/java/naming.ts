import type { Field } from "../../model/type.js";
import {
  inRoles,
  lowerCamel,
  MEMBER_ROLES,
  TYPE_ROLES,
  upperCamel,
  upperSnake,
  words,
  type Naming,
  type Site,
} from "../../model/naming.js";

const keywords = words(`
  abstract assert boolean break byte case catch char class const continue default do double else enum
  extends false final finally float for goto if implements import instanceof int interface long native new
  null package private protected public return short static strictfp super switch synchronized this throw
  throws transient true try void volatile while`);

const finalMethods = words("finalize getClass notify notifyAll wait yield");

/** Whether an accessor is named like a method of `Object` and has a type that cannot override it. */
function overridesBadly(name: string, { role, owner }: Site, { type, repeat, condition }: Field): boolean {
  const isPrimitive =
    ["int", "float", "bits", "bool"].includes(type.kind) && role !== "instance" && !repeat && !condition;
  if (name === "clone") return isPrimitive;
  if (name === "toString") return type.kind !== "string" || Boolean(repeat ?? owner.toStringExpression);
  const isInt =
    type.kind === "int" && (type.signed ? type.bytes === 4 : type.bytes === 1 || type.bytes === 2);
  return name === "hashCode" && !(isPrimitive && isInt);
}

const classes = words(`
  ArrayList Arrays Boolean Byte ByteBufferKaitaiStream Charset Collections ConsistencyError Double Float
  HashMap IOException Integer KaitaiStream KaitaiStruct List Long Map Number Object Objects Override Short
  StandardCharsets String StringBuilder`);

export const naming: Naming = {
  member: lowerCamel,
  type: upperCamel,
  enumMember: upperSnake,
  reserved: inRoles(MEMBER_ROLES, words(...keywords, ...finalMethods)),
  isTaken(name, site) {
    if (site.field) return overridesBadly(name, site, site.field);
    const isNested = site.role === "type" || site.role === "enum";
    return isNested && site.owner.path.split("::").some((outer) => upperCamel(outer) === name);
  },
  shadowing: inRoles(TYPE_ROLES, classes),
};
