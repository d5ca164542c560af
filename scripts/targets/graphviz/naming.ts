import { asWritten, upperCamel, type Naming } from "../../model/naming.js";

export const naming: Naming = {
  member: asWritten,
  type: upperCamel,
  enumMember: asWritten,
  declares: () => [],
};
