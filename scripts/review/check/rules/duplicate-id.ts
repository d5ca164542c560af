import type { Rule } from "../rule.js";

/** Found by `loadCollection`, which sees all specs at once. */
export const duplicateId: Rule = {
  name: "duplicate-id",
  severity: "error",
  summary: "Two specs have the same id.",
};
