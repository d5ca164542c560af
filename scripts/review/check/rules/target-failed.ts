import { generate } from "../../../targets/generate.js";
import type { Rule } from "../rule.js";

export const targetFailed: Rule = {
  name: "target-failed",
  severity: "warning",
  summary: "The compiler cannot generate a target.",
  check: ({ compiled, targets, repairs }) =>
    targets.flatMap((target) => {
      const problem = compiled && generate(compiled, target, { repairs }).problem;
      if (!problem) return [];
      const { path, message, hint = "" } = problem;
      const severity = target.isPartial && targets.length > 1 ? "style" : "warning";
      return { path: path.split("/").slice(1), message, hint, target: target.id, severity } as const;
    }),
};
