import { subexpressions } from "../../../model/expression.js";
import { typeExpressions } from "../expressions.js";
import type { Rule } from "../rule.js";

export const booleanComparison: Rule = {
  name: "boolean-comparison",
  severity: "style",
  summary: "An expression compares with `true` or `false`.",
  *check({ types }) {
    for (const { path, expression } of types.flatMap(typeExpressions)) {
      for (const part of subexpressions(expression)) {
        if (part.kind !== "operation" || !["==", "!="].includes(part.operator)) continue;
        const literal = part.operands.find((operand) => operand.kind === "bool");
        if (!literal) continue;
        const keepsValue = literal.value === (part.operator === "==");
        yield {
          path,
          message: `\`${part.operator} ${literal.value}\` is not needed on a boolean`,
          hint: keepsValue ? "Use the value by itself." : "Put `not` before the value instead.",
        };
      }
    }
  },
};
