import { findRenamed } from "../renamed.js";
import type { Rule } from "../rule.js";

export const nameClash: Rule = {
  name: "name-clash",
  severity: "style",
  isRepaired: true,
  summary: "A target language, such as C#, cannot tell a name from another one.",
  check: (subject) =>
    findRenamed(subject, ({ clashesWith }) => clashesWith !== undefined).map(
      ({ rename, languages, ...place }) => ({
        ...place,
        message: `\`${rename.id}\` clashes with ${rename.clashesWith} in ${languages}`,
        hint: "Rename one of them: the official compiler's code is invalid with both, and repairs rename this one.",
      }),
    ),
};
