import type { Rule } from "../rule.js";

/** Found by a task of its own for each sample, so that each has the whole time limit. */
export const brokenSample: Rule = {
  name: "broken-sample",
  severity: "error",
  summary: "A sample does not parse.",
};
