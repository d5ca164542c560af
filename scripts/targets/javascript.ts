import { lowerCamel, upperCamel, upperSnake, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const naming: Naming = {
  member: lowerCamel,
  type: upperCamel,
  enumMember: upperSnake,
  reserved: {},
};

export const javascript: Target = {
  id: "javascript",
  name: "JavaScript",
  grammar: "javascript",
  compiler: { language: "javascript" },
  naming,
};
