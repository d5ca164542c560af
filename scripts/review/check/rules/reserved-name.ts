import { findRenamed } from "../renamed.js";
import type { Rule } from "../rule.js";

export const reservedName: Rule = {
  name: "reserved-name",
  severity: "style",
  isRepaired: true,
  summary: "A target language reserves a name.",
  check: (subject) =>
    findRenamed(subject, ({ clashesWith }) => clashesWith === undefined).map(
      ({ rename, languages, ...place }) => ({
        ...place,
        message: `\`${rename.id}\` is reserved in ${languages}`,
        hint: "Choose another name: the official compiler's code is invalid with this one, and repairs rename it.",
      }),
    ),
};
