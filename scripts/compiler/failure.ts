import { subexpressions } from "../model/expression.js";
import type { Format } from "../model/format.js";
import type { Problem } from "../model/problem.js";
import { membersOf, type Field, type TypeDef } from "../model/type.js";
import { problemAt } from "../spec/document.js";
import type { Target } from "../targets/target.js";
import { thrownText } from "./diagnostics.js";
import { parseExpression } from "./expression.js";
import type { ParsedSpec, Precompiled } from "./precompile.js";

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

interface Cause {
  /** What the compiler throws. */
  thrown: RegExp;
  /** Finds where the spec does it; a cause with no such place in the spec is not the cause. */
  member?: (field: Field) => boolean;
  type?: (type: TypeDef) => boolean;
  because: string;
  hint: string;
}

function hasList(text: string | undefined): boolean {
  const expression = text === undefined ? undefined : parseExpression(text);
  return expression !== undefined && subexpressions(expression).some(({ kind }) => kind === "list");
}

const caseKinds = ({ type }: Field) =>
  type.kind === "switch" ? type.cases.map((branch) => branch.type.kind) : [];

const CAUSES: Cause[] = [
  {
    thrown: /AnyType/,
    member: (field) => {
      const family = (kind: string) => (["int", "float", "bits"].includes(kind) ? "number" : kind);
      const kinds = new Set(caseKinds(field).map(family));
      return (
        field.type.kind === "any" ||
        (kinds.size > 1 && !(kinds.size === 2 && kinds.has("bytes") && kinds.has("user")))
      );
    },
    because:
      "a field can hold unrelated kinds of value, such as a number or a structure, and no type there covers them all",
    hint: "Wrap each case that is a number or string in a type of its own.",
  },
  {
    thrown: /literal arrays are not yet implemented|non-literal byte arrays/,
    member: (field) => hasList(field.value),
    because: "the spec builds an array in an expression, which needs C++11",
    hint: "Use the C++11 parser.",
  },
  {
    thrown: /an implementation is missing/,
    member: (field) => field.valid?.expr !== undefined || field.valid?.inEnum === true,
    because: "it does not support `valid` with `expr` or `in-enum` there",
    hint: "Use `eq`, `min`, `max` or `any-of`, or another language.",
  },
  {
    thrown: /None\.get/,
    type: (type) => type.endianSwitch !== undefined,
    because: "it does not support a byte order that is chosen while parsing there",
    hint: "Use another language.",
  },
  {
    thrown: /last of empty String/,
    type: (type) => type.doc === "",
    member: (field) => field.doc === "",
    because: "it cannot write an empty `doc`",
    hint: 'Remove `doc: ""`.',
  },
];

/** Says in a user's words why the compiler threw while it generated `spec` for `target`. */
export function explainFailure(
  error: unknown,
  compiled: Precompiled,
  spec: ParsedSpec,
  target: Target,
): Problem {
  const thrown = thrownText(error);
  const format = compiled.formats.find(({ id }) => id === spec.id);
  const known =
    error instanceof Refusal
      ? { because: error.message, hint: error.hint, line: error.line }
      : format && knownCause(thrown, format);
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

function knownCause(thrown: string, format: Format): (Cause & { line: number }) | undefined {
  for (const cause of CAUSES) {
    const line = cause.thrown.test(thrown) && lineOf(cause, format);
    if (line) return { ...cause, line };
  }
  return undefined;
}

function lineOf(cause: Cause, format: Format): number | undefined {
  const { member, type } = cause;
  return ((member && format.types.flatMap(membersOf).find(member)) ?? (type && format.types.find(type)))
    ?.line;
}
