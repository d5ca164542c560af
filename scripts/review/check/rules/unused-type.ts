import { nameOf } from "../../../model/format.js";
import { findReferences, isLibrary } from "../references.js";
import type { Rule } from "../rule.js";

export const unusedType: Rule = {
  name: "unused-type",
  severity: "warning",
  summary: "Nothing uses a type.",
  *check(subject) {
    const { types, compiled } = subject;
    if (!compiled || isLibrary(subject)) return;
    // A type is used when code outside it names it, or something in it.
    const used = new Set<string>();
    for (const { from, to } of findReferences(types, compiled.formats)) {
      const steps = to.split("::");
      for (const holder of steps.map((_, index) => steps.slice(0, index + 1).join("::")))
        if (!`${from}::`.startsWith(`${holder}::`)) used.add(holder);
    }
    for (const { name, path, outer } of types) {
      if (!outer || used.has(name)) continue;
      yield {
        path,
        message: `the type \`${nameOf(name)}\` is never used`,
        hint: "Use it as a field's `type`, or remove it.",
        unlessMentioned: name,
      };
    }
  },
};
