import { checkKeyOrder } from "../key-order.js";
import type { Rule } from "../rule.js";

const ORDER = ["meta", "doc", "doc-ref", "to-string", "params", "seq", "instances", ["types", "enums"]];

export const sectionOrder: Rule = {
  name: "section-order",
  severity: "style",
  summary: "A type's sections are not in the style guide's order.",
  check: ({ types }) => types.flatMap((type) => checkKeyOrder(type, ORDER)),
};
