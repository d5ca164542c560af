import { upperCamel, type Naming } from "./naming.js";
import type { Target } from "./target.js";

/** The package of every repaired Go file. */
export const GO_PACKAGE = "formats";

const naming: Naming = {
  member: upperCamel,
  type: upperCamel,
  enumMember: upperCamel,
  reserved: {},
};

export const go: Target = {
  id: "go",
  name: "Go",
  grammar: "go",
  compiler: { language: "go" },
  naming,
};
