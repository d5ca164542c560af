import { asWritten, lowerCamel, upperCamel, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const naming: Naming = {
  member: lowerCamel,
  type: upperCamel,
  enumMember: asWritten,
  reserved: {},
};

export const nim: Target = {
  id: "nim",
  name: "Nim",
  grammar: "nim",
  compiler: { language: "nim" },
  naming,
};
