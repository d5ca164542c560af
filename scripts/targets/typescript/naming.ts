import {
  inRoles,
  lowerCamel,
  MEMBER_ROLES,
  upperCamel,
  upperSnake,
  words,
  type Naming,
} from "../../model/naming.js";

export const naming: Naming = {
  member: lowerCamel,
  type: upperCamel,
  enumMember: upperSnake,
  reserved: inRoles(MEMBER_ROLES, words("constructor toString")),
  // Types and enums are named for their whole file, in `names.ts`.
  declares: (name, { role }) => (role === "type" || role === "enum" ? [] : [name]),
};

/** What a parser's file uses of the language and of its runtime. A class gives way to these. */
export const GLOBALS = words(
  "Array ArrayBuffer BigInt Boolean Math Number Object Opaque Stream String Uint8Array",
);

/** A param whose name is one of these keeps it as a member, and has another as a variable. */
export const VARIABLES = words(`
  arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield
  bytes error extensions index io isLittleEndian parent root value`);
