import type { Rule } from "../rule.js";

/** Found by the compiler. */
export const encodingName: Rule = {
  name: "encoding-name",
  severity: "style",
  summary: "An encoding is not spelled by its canonical name.",
};
