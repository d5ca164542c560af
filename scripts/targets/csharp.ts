import { upperCamel, type Naming } from "./naming.js";
import type { Target } from "./target.js";

const naming: Naming = {
  member: upperCamel,
  type: upperCamel,
  enumMember: upperCamel,
  reserved: {},
};

export const csharp: Target = {
  id: "csharp",
  name: "C#",
  grammar: "csharp",
  compiler: { language: "csharp" },
  naming,
};
