import { asWritten, upperCamel, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const naming: Naming = {
  member: asWritten,
  type: upperCamel,
  enumMember: asWritten,
  reserved: {},
};

export const ruby: Target = {
  id: "ruby",
  name: "Ruby",
  grammar: "ruby",
  compiler: { language: "ruby" },
  naming,
};
