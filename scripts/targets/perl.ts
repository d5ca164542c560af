import { asWritten, upperCamel, upperSnake, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const naming: Naming = {
  member: asWritten,
  type: upperCamel,
  enumMember: upperSnake,
  reserved: {},
};

export const perl: Target = {
  id: "perl",
  name: "Perl",
  grammar: "perl",
  compiler: { language: "perl" },
  naming,
};
