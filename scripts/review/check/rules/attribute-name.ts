import type { Rule } from "../rule.js";

/** Found by the compiler, whose severity it keeps. */
export const attributeName: Rule = {
  name: "attribute-name",
  severity: "warning",
  summary: "A size is not named `len_...`, or a count `num_...`.",
};
