import type { Field } from "../model/type.js";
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
} from "./naming.js";
import type { Target } from "./target.js";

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

const naming: Naming = {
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

/** Java decodes `\u` escapes before it looks for comments: a malformed one is an error, and two can end it. */
function escapeDoc(text: string): string {
  const decoded = text.replace(/\\\\|\\u+([\da-fA-F]{4})/g, (_, hex?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)).replace("\\", " ") : " ",
  );
  // Old compilers count an escaped backslash when they pair up those that follow it.
  const isSafe = !/\\u|\*\//.test(decoded) && !/\\u+005c/i.test(text);
  return isSafe ? text : text.replace(/\\(?=u)/g, "&#92;").replaceAll("*/", "*&#47;");
}

export const java: Target = {
  id: "java",
  name: "Java",
  grammar: "java",
  compiler: { language: "java" },
  naming,
  escapeDoc,
};

export const javaWrite: Target = {
  id: "java-write",
  name: "Java (read-write)",
  grammar: "java",
  compiler: { language: "java", readWrite: true },
  naming,
  escapeDoc,
};
