import { findOverlooked } from "../../../compiler/diagnostics/overlooked.js";
import type { Rule } from "../rule.js";

export const invalidExpression: Rule = {
  name: "invalid-expression",
  severity: "error",
  summary: "An expression that the compiler leaves unchecked is wrong.",
  check: ({ compiled }) => (compiled ? findOverlooked(compiled) : []),
};
