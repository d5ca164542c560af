import { nameOf } from "../../model/format.js";
import { inRoles, MEMBER_ROLES, TYPE_ROLES, upperCamel, words, type Naming } from "../../model/naming.js";

const library = words("Convert Enum KaitaiStream KaitaiStruct System");

export const naming: Naming = {
  member: upperCamel,
  type: upperCamel,
  enumMember: upperCamel,
  isTaken(name, { role, owner }) {
    if (role === "format" || role === "enumMember") return false;
    if (name === "FromFile") return owner.params.length === 0;
    if (name === "ToString") return owner.toStringExpression !== undefined;
    return name === upperCamel(nameOf(owner.path));
  },
  // `read` is stored as `_read`, the name of the method that parses.
  reserved: inRoles(MEMBER_ROLES, words("Read")),
  shadowing: inRoles([...TYPE_ROLES, ...MEMBER_ROLES], library),
  keepsTypes: true,
  differsFromHolder: true,
};
