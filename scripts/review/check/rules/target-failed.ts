import { generate } from "../../../targets/generate.js";
import type { Rule } from "../rule.js";

export const targetFailed: Rule = {
  name: "target-failed",
  severity: "warning",
  summary: "The compiler cannot generate a target.",
  check: ({ compiled, targets, repairs }) =>
    targets
      .flatMap((target) => (compiled && generate(compiled, target, { repairs }).problem) ?? [])
      .map(({ path, message, hint = "", target }) => ({
        path: path.split("/").slice(1),
        message,
        hint,
        target,
      })),
};
