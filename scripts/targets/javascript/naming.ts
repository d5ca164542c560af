import { nameOf } from "../../model/format.js";
import { membersOf } from "../../model/type.js";
import {
  inRoles,
  lowerCamel,
  upperCamel,
  upperSnake,
  words,
  type Naming,
  type Site,
} from "../../model/naming.js";
import { namesMembersOf } from "../../model/sites.js";

const keywords = words(`
  break case catch class const continue debugger default delete do else enum export extends false finally for
  function if import in instanceof new null return super switch this throw true try typeof var void while
  with`);

const globals = words("Array KaitaiStream Math Number Object Uint8Array");

/** A type replaces an enum of the same name, which the parser misses only if the spec names its members. */
function isHarmlessTwin({ path, format }: Site): boolean {
  if (!format.types.some((type) => type.path === path)) return false;
  const checksEnums = format.types.flatMap(membersOf).some(({ valid }) => valid?.inEnum);
  return !checksEnums && !format.enums.some((each) => each.path === path && namesMembersOf(each, format));
}

export const naming: Naming = {
  member: lowerCamel,
  type: upperCamel,
  enumMember: upperSnake,
  // A keyword is a valid property; only a param is also a variable.
  reserved: { param: keywords },
  // A nested type is a variable in the scope of the type around it, and enums are reached from the top one.
  isTaken: (name, { role, owner, format }) =>
    role === "type" &&
    (name === upperCamel(nameOf(owner.path)) || (name === upperCamel(format.id) && format.enums.length > 0)),
  declares: (name, site) => (site.role === "enum" && isHarmlessTwin(site) ? [] : [name]),
  shadowing: inRoles(["format", "type"], globals),
};
