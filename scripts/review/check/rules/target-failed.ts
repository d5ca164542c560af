import { generate } from "../../../compiler/generate.js";
import type { Rule } from "../rule.js";

export const targetFailed: Rule = {
  name: "target-failed",
  severity: "warning",
  summary: "The compiler cannot generate a target.",
  *check({ compiled, targets, repairs, types }) {
    if (!compiled) return;
    for (const target of targets) {
      const { problem } = generate(compiled, target, { repairs });
      if (!problem) continue;
      const { message, hint = "", line } = problem;
      const cause = types.flatMap(({ members }) => members).find(({ node }) => node.line === line);
      yield {
        path: cause?.path ?? problem.path.split("/").filter(Boolean),
        message,
        hint,
        target: target.id,
      };
    }
  },
};
