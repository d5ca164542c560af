import { grouped } from "../../model/numbers/code.js";
import type { Field, TypeDef } from "../../model/type.js";
import { coerced } from "./arithmetic.js";
import type { Body } from "./body.js";
import { Expressions } from "./expressions.js";
import { block, indented } from "./layout.js";

/** A choice among results, each of which is written where its case is known. */
export interface Choice {
  on: string;
  cases: { value: string; result(expressions: Expressions): string }[];
  /** The statement for when no case matches and there is no `_`. */
  otherwise(expressions: Expressions): string;
}

/** The statements of a method that returns the result of the matching case. */
export function switchStatements(
  body: Body,
  place: { owner: TypeDef; field?: Field },
  choice: Choice,
): string[] {
  const expressions = new Expressions(body);
  const typed = (text: string) => body.unit.typed(text, place);
  const fallback = choice.cases.find(({ value }) => value === "_");
  const cases = choice.cases.filter((each) => each !== fallback);
  const last = fallback ? `return ${fallback.result(expressions)};` : choice.otherwise(expressions);
  if (cases.length === 0) return [last];

  const on = typed(choice.on);
  if (on.type.kind === "bytes") {
    const matches = body.imports.runtime("areSameBytes");
    const tests = cases.map(
      ({ value, result }) =>
        `if (${matches}(value, ${expressions.value(typed(value)).code})) return ${result(expressions)};`,
    );
    return [`const value = ${expressions.optional(on).code};`, ...tests, last];
  }
  const subject = expressions.compared(on).code;
  const branches = cases.map(({ value, result }) => ({
    label: `case ${coerced(expressions.value(typed(value)), on.type, body.imports).replace(/^.*\s.*$/s, grouped)}:`,
    statement: `return ${expressions.narrowing([subject], () => result(expressions))};`,
  }));
  const lines = branches.flatMap(({ label, statement }, index) =>
    statement === branches[index + 1]?.statement ? [label] : [label, ...indented([statement])],
  );
  return block(`switch (${subject})`, [...lines, "default:", ...indented([last])]);
}
