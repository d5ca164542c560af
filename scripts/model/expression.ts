/** A parsed expression of the spec language. Equal meaning gives equal trees: `0x10` is `16`. */
export type Expression =
  /** Numbers are in decimal, as strings, to stay exact. */
  | { kind: "int" | "float" | "string"; value: string }
  | { kind: "bool"; value: boolean }
  | { kind: "name"; name: string }
  | { kind: "attribute"; name: string; operands: [Expression] }
  /** `type` holds the names before the member: `["animal"]` for `animal::cat`. */
  | { kind: "enum"; type: string[]; member: string }
  | { kind: "cast"; type: string[]; isArray: boolean; operands: [Expression] }
  | { kind: "sizeof" | "bitsizeof"; type: string[] }
  /** `operator` is as written: `+`, `==`, `and`, `not`, `~`. */
  | { kind: "operation"; operator: string; operands: Expression[] }
  /** A call's first operand is the method; a conditional's are the condition and both branches. */
  | { kind: "call" | "subscript" | "conditional" | "list" | "interpolation"; operands: Expression[] };

/** An expression and everything inside it, outermost first. */
export function subexpressions(expression: Expression): Expression[] {
  return "operands" in expression
    ? [expression, ...expression.operands.flatMap(subexpressions)]
    : [expression];
}
