import { nameOf } from "../../../model/format.js";
import { pathOfEnum } from "../../../spec/outline.js";
import { findReferences, isLibrary } from "../references.js";
import type { Rule } from "../rule.js";

export const unusedEnum: Rule = {
  name: "unused-enum",
  severity: "warning",
  summary: "Nothing uses an enum.",
  *check(subject) {
    const { types, compiled } = subject;
    if (!compiled || isLibrary(subject)) return;
    const references = findReferences(types, compiled.formats).filter(({ kind }) => kind === "enum");
    const used = new Set(references.map(({ to }) => to));
    for (const { path } of compiled.formats[0].enums) {
      if (used.has(path)) continue;
      yield {
        path: pathOfEnum(path),
        message: `the enum \`${nameOf(path)}\` is never used`,
        hint: "Use it as a field's `enum`, or remove it.",
        unlessMentioned: path,
      };
    }
  },
};
