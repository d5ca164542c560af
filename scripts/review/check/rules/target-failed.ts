import { generate } from "../../../targets/generate.js";
import { findOverlooked } from "../../../compiler/diagnostics/overlooked.js";
import type { Problem } from "../../../model/problem.js";
import { locate } from "../../../spec/node.js";
import type { Rule, Subject } from "../rule.js";

export const targetFailed: Rule = {
  name: "target-failed",
  severity: "warning",
  summary: "The compiler cannot generate a target.",
  check(subject) {
    const { compiled, targets, repairs } = subject;
    if (!compiled) return [];
    const failures = targets.flatMap((target) => generate(compiled, target, { repairs }).problem ?? []);
    // An invalid expression fails nearly every target, and has its own report.
    if (failures.length === 0 || findOverlooked(compiled).length > 0) return [];
    return failures.map(({ message, hint = "", target, ...place }) => ({
      path: pathOf(place, subject),
      message,
      hint,
      target,
    }));
  },
};

/** A failure comes with the line of its cause; a path also survives edits above it. */
function pathOf({ path, line }: Pick<Problem, "path" | "line">, { root, types }: Subject): string[] {
  if (path !== "/") return path.split("/").slice(1);
  const places = [...types.flatMap(({ members }) => members), ...types];
  return places.find((each) => locate(root, each.path).line === line)?.path ?? [];
}
