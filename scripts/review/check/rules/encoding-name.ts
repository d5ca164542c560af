import type { Rule } from "../rule.js";

/** Found by the compiler, whose severity it keeps. */
export const encodingName: Rule = {
  name: "encoding-name",
  severity: "warning",
  summary: "An encoding is not spelled by its canonical name.",
};
