import { lowerCamel, upperCamel, upperSnake, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const naming: Naming = {
  member: lowerCamel,
  type: upperCamel,
  enumMember: upperSnake,
  reserved: {},
};

export const php: Target = {
  id: "php",
  name: "PHP",
  grammar: "php",
  compiler: { language: "php" },
  naming,
};
