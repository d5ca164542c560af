import { parseExpression } from "../../compiler/bridge/syntax.js";
import type { Cause } from "../../compiler/diagnostics/failure-causes.js";
import { subexpressions } from "../../model/expression.js";
import { partsOf, type Field } from "../../model/type.js";

const argumentsOf = ({ type }: Field) =>
  partsOf(type).flatMap((part) => (part.kind === "user" ? part.args : []));

function hasList(text: string | undefined): boolean {
  const expression = text === undefined ? undefined : parseExpression(text);
  return expression !== undefined && subexpressions(expression).some(({ kind }) => kind === "list");
}

const caseKinds = ({ type }: Field) =>
  type.kind === "switch" ? type.cases.map((branch) => branch.type.kind) : [];

export const limits: Cause[] = [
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
    member: (field) => [field.value, field.condition, ...argumentsOf(field)].some(hasList),
    because: "the spec builds an array in an expression, which needs C++11",
    hint: "Use the C++11 parser.",
  },
];
