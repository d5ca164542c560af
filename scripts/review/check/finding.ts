import type { Problem } from "../../model/problem.js";
import type { SpecDocument } from "../../spec/document.js";
import { child, textOf } from "../../spec/node.js";
import type { Remark } from "./rule.js";

/** A problem, with what it takes to show it and to know it again in another revision. */
export interface Finding extends Problem, Pick<Remark, "unlessMentioned" | "topic" | "fix"> {
  /** Its source line, or a part of a long one; `column` is where the problem starts in `text`. */
  excerpt?: { text: string; column: number };
  /** `path` with each list index replaced by the item's id or text, so that an insertion leaves it alone. */
  anchor: string;
}

/** A spec in JSON syntax may be one long line. */
const EXCERPT_WIDTH = 160;

/** Makes findings of problems that lie in `document`. */
export function toFindings(problems: Problem[], { text, root }: SpecDocument): Finding[] {
  const lines = problems.length > 0 ? text.split("\n") : [];
  return problems.map((problem) => {
    let node = root;
    const steps = problem.path.split("/").map((step, index) => {
      if (index === 0) return step;
      const isIndex = node?.kind === "list";
      node = child(node, step);
      return isIndex ? (textOf(child(node, "id")) ?? textOf(node) ?? "") : step;
    });
    const line = lines[problem.line - 1];
    return {
      ...problem,
      anchor: steps.join("/"),
      ...(line?.trim() && { excerpt: excerpt(line, problem.column) }),
    };
  });
}

function excerpt(line: string, column: number): NonNullable<Finding["excerpt"]> {
  const start = line.length > EXCERPT_WIDTH ? Math.max(0, column - 1 - EXCERPT_WIDTH / 2) : 0;
  const [before, after] = [start > 0 ? "…" : "", start + EXCERPT_WIDTH < line.length ? "…" : ""];
  const text = before + line.slice(start, start + EXCERPT_WIDTH) + after;
  return { text, column: column - start + before.length };
}

/** A finding without what only `check` needs. */
export function toProblem({
  severity,
  rule,
  file,
  line,
  column,
  path,
  message,
  hint,
  target,
}: Finding): Problem {
  return {
    severity,
    rule,
    file,
    line,
    column,
    path,
    message,
    ...(hint && { hint }),
    ...(target && { target }),
  };
}
