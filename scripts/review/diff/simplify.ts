import { calculate } from "../../model/arithmetic.js";
import type { Expression } from "../../model/expression.js";
import { compareText } from "../../model/problem.js";

const COMMUTATIVE = new Set(["*", "&", "|", "^", "==", "!="]);
const MIRRORED = new Map([[">", "<"], [">=", "<="]]); // prettier-ignore
const NEGATED = new Map([["==", "!="], ["!=", "=="]]); // prettier-ignore

const integer = (value: bigint): Expression => ({ kind: "int", value: String(value) });

/** Gives one spelling to operations that always have the same value. Its operands must be simplified already. */
export function simplify(operator: string, operands: Expression[], isNumeric = false): Expression {
  const [left, right] = operands;
  if (left && !right) return simplifyUnary(operator, left);
  if (operator === "and" || operator === "or") {
    // Their order matters: a later operand may be valid only where an earlier one holds.
    const inner = (each: Expression) =>
      each.kind === "operation" && each.operator === operator ? each.operands : each;
    return { kind: "operation", operator, operands: operands.flatMap(inner) };
  }
  if (left?.kind === "int" && right?.kind === "int") {
    const value = calculate(BigInt(left.value), operator, BigInt(right.value));
    if (value !== undefined) return integer(value);
  }
  const mirrored = MIRRORED.get(operator);
  if (mirrored) return simplify(mirrored, operands.toReversed());

  const literal = operands.find((each) => each.kind === "bool");
  const other = operands.find((each) => each !== literal);
  if (NEGATED.has(operator) && literal && other)
    return literal.value === (operator === "==") ? other : simplifyUnary("not", other);

  // `+` also joins strings, where order matters.
  if (!COMMUTATIVE.has(operator) && !(operator === "+" && isNumeric))
    return { kind: "operation", operator, operands };
  const sorted = operands.toSorted((a, b) => compareText(JSON.stringify(a), JSON.stringify(b)));
  return { kind: "operation", operator, operands: sorted };
}

function simplifyUnary(operator: string, operand: Expression): Expression {
  if (operator === "-" && operand.kind === "int") return integer(-BigInt(operand.value));
  if (operator === "not" && operand.kind === "operation") {
    const negated = NEGATED.get(operand.operator);
    if (negated) return { ...operand, operator: negated };
    if (operand.operator === "not" && operand.operands[0]) return operand.operands[0];
  }
  return { kind: "operation", operator, operands: [operand] };
}
