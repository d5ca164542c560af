import type { Rule } from "../rule.js";

/** Found while the spec is compiled, and it stops every command. Configs may still name it, to no effect. */
export const invalidExpression: Rule = {
  name: "invalid-expression",
  severity: "error",
  summary: "An expression that the official compiler leaves unchecked is wrong.",
};
