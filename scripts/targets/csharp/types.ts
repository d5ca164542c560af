import { machineFloat, machineInteger, type NumberType, type Operand } from "../../model/numbers/dialect.js";
import { ANY_64, holds, signed } from "../../model/typing/range.js";
import type { Typed } from "../../model/typing/typed.js";

// None counts as wrapping: a shift's count is masked, and a project may compile with overflow checks.
const integer = (name: string, bits: number, isSigned: boolean) =>
  machineInteger(name, bits, isSigned, false);

export const [SBYTE, BYTE] = [integer("sbyte", 8, true), integer("byte", 8, false)];
export const [SHORT, USHORT] = [integer("short", 16, true), integer("ushort", 16, false)];
export const [INT, UINT] = [integer("int", 32, true), integer("uint", 32, false)];
export const [LONG, ULONG] = [integer("long", 64, true), integer("ulong", 64, false)];
export const [FLOAT, DOUBLE] = [machineFloat("float", 32), machineFloat("double", 64)];
export const DECIMAL: NumberType = { name: "decimal", range: ANY_64, bits: 96, isBoxed: true };
/** The types in which operators work, in the order in which C# tries them. */
export const INTEGERS = [INT, UINT, LONG, ULONG];

const NULLABLE = new Map(
  [SBYTE, BYTE, SHORT, USHORT, ...INTEGERS, FLOAT, DOUBLE, DECIMAL].map((type): [NumberType, NumberType] => [
    type,
    { ...type, name: `${type.name}?`, isBoxed: true },
  ]),
);
const PLAIN = new Map([...NULLABLE].map(([type, lifted]) => [lifted, type]));

export const nullable = (type: NumberType): NumberType => NULLABLE.get(type) ?? type;
export const plain = (type: NumberType): NumberType => PLAIN.get(type) ?? type;
export const isNullable = ({ type }: Pick<Operand, "type">): boolean => PLAIN.has(type);

const FOLDED = new Set(["+", "-", "*", "|", "&", "<<"]);

/** Whether C# surely takes the code as a constant, which converts to any type that holds it. */
export function isConstant({ expression, operands, type }: Typed): boolean {
  if (expression.kind !== "operation") return ["int", "sizeof", "bitsizeof"].includes(expression.kind);
  const isSmall = type.kind === "int" && holds(signed(32), type.range);
  return isSmall && FOLDED.has(expression.operator) && operands.every(isConstant);
}

/** Whether C# might do so: the code reads nothing. */
export const mayBeConstant = ({ expression, operands }: Typed): boolean =>
  "name" in expression && expression.name === "_sizeof"
    ? true
    : expression.kind !== "name" && operands.every(mayBeConstant);

/** Whether C# converts a value without a cast, leaving aside that it may be null. */
export function widens(operand: Operand, to: NumberType, constant = isConstant): boolean {
  const from = plain(operand.type);
  if (from === to) return true;
  if (from.isFloat || from === DECIMAL) return from === FLOAT && to === DOUBLE;
  const isFree =
    operand.range && constant(operand.typed) && (from === INT || (from === LONG && to === ULONG));
  return to.isFloat ?? holds(to.range, (isFree && operand.range) || from.range);
}
