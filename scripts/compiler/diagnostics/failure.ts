import type { Problem } from "../../model/problem.js";
import { problemAt } from "../../spec/document.js";
import type { Target } from "../../model/target.js";
import { thrownText } from "./problems.js";
import { knownCause, type Cause } from "./failure-causes.js";
import type { ParsedSpec, Precompiled } from "../bridge/parsed.js";

/** Thrown where the compiler could write code, but that code would not be safe. */
export class Refusal extends Error {
  constructor(
    because: string,
    readonly hint: string,
    readonly line: number,
  ) {
    super(because);
  }
}

/** Says in a user's words why the compiler threw while it generated `spec` for `target`. */
export function explainFailure(
  error: unknown,
  compiled: Precompiled,
  spec: ParsedSpec,
  target: Target,
  limits: Cause[] = [],
): Problem {
  const thrown = thrownText(error);
  const format = compiled.formats.find(({ id }) => id === spec.id);
  const known =
    error instanceof Refusal
      ? { because: error.message, hint: error.hint, line: error.line }
      : format && knownCause(thrown, format, limits);
  const line = known?.line;
  const [main] = compiled.specs;
  const imported = spec === main ? "" : ` (in the imported ${spec.document.file}${line ? `:${line}` : ""})`;
  const because = known?.because ?? "the spec uses something that it does not support in this language";
  const problem = problemAt(main.document, spec === main ? [] : ["meta", "imports"], {
    severity: "warning",
    rule: "target-failed",
    message: `the compiler cannot generate ${target.name}: ${because}${imported}`,
    hint: known?.hint ?? `Its own words: ${thrown.replace(/ \(of class .*/s, "").slice(0, 200)}`,
    target: target.id,
  });
  return spec === main && line ? { ...problem, line, column: 1 } : problem;
}
