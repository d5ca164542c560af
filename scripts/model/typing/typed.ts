import type { Expression } from "../expression.js";
import type { TypeDef } from "../type.js";
import type { Member } from "./definitions.js";
import { onlyValue } from "./range.js";
import { rangeIn, type ValueType } from "./value-type.js";

/** An expression with what is known of its value. */
export interface Typed {
  expression: Expression;
  type: ValueType;
  /** As in `expression`, except that a call has the subject of its method first. */
  operands: Typed[];
  /** What a name or an attribute refers to. */
  member?: Member;
  /** The built-in method that it calls: `bytes.first`, `string.to_i`, and `array.item` for a subscript. */
  method?: string;
  /** Its value is a member that an `if`, or a switch with no default, may have left out. */
  mayBeAbsent?: true;
}

/** Where an expression stands. */
export interface Scope {
  owner: TypeDef;
  /** The types of the names that only some places have, such as `_`. */
  locals?: (name: Expression & { kind: "name" }) => ValueType | undefined;
}

/** The value of an integer or enum that is the same in every file. */
export function constantOf({ type, mayBeAbsent }: Typed): bigint | undefined {
  const range = type.kind === "array" || mayBeAbsent ? undefined : rangeIn(type);
  return range && onlyValue(range);
}

/** Whether an expression is made of literals and operators alone. */
export const isLiteral = ({ expression: { kind }, operands }: Typed): boolean =>
  kind === "operation" ? operands.every(isLiteral) : ["int", "float", "sizeof", "bitsizeof"].includes(kind);

/** The operator of an operation, `?:` for a conditional, and `as` for a cast. */
export function operatorOf({ expression }: Typed): string | undefined {
  if (expression.kind === "operation") return expression.operator;
  return expression.kind === "conditional" ? "?:" : expression.kind === "cast" ? "as" : undefined;
}

export const COMPARISONS: ReadonlySet<string> = new Set(["==", "!=", "<", "<=", ">", ">="]);
