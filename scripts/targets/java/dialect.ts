import { grouped } from "../../model/numbers/code.js";
import { type Dialect, type NumberType, type Operand } from "../../model/numbers/dialect.js";
import { holds, rangeOf, unsigned } from "../../model/typing/range.js";
import { COMPARISONS, isLiteral, type Typed } from "../../model/typing/typed.js";
import { BIG, BYTE_ITEM, DOUBLE, FLOAT, INT, LONG, mayBeObject, TYPES, ULONG } from "./numbers.js";
import { convert, isHigh, literal, operate } from "./operations.js";

const LONG_METHODS = new Set(["stream.size", "enum.to_i", "string.to_i", "float.to_i"]);
const SIGNED_ONLY = new Set(["<", "<=", ">", ">=", "/", "%", ">>"]);

function leafType(typed: Typed): NumberType | undefined {
  const { type, method = "" } = typed;
  if (type.kind !== "int") return undefined;
  const least = (...types: NumberType[]) => types.find(({ range }) => holds(range, type.range)) ?? LONG;
  if (isLiteral(typed)) return least(INT, LONG, ULONG);
  return LONG_METHODS.has(method) ? least(LONG, ULONG) : undefined;
}

function official(operator: string, operands: Operand[]): NumberType | undefined {
  const [first, second] = operands as [Operand, Operand | undefined];
  const has = (type: NumberType) => operands.some((operand) => operand.type === type);
  if (operator === "as") return second?.type;
  if (has(BIG)) return undefined;
  if (/^[=!]=$/.test(operator) && operands.every(({ typed }) => mayBeObject(typed))) return undefined;
  if (operator === "?:" && first.type === second?.type) return first.type;
  if (has(DOUBLE) || has(FLOAT)) return operands.some(isHigh) ? undefined : has(DOUBLE) ? DOUBLE : FLOAT;
  const isShift = operator === "<<" || operator === ">>";
  const values = isShift ? [first] : operands;
  const isLong = values.some(({ type }) => type.bits === 64);
  // A count is taken modulo the width.
  if (isShift && (second?.range?.max ?? 0n) >= (isLong ? 64 : 32)) return undefined;
  if (!isLong) return INT;
  if (SIGNED_ONLY.has(operator)) return values.some(isHigh) ? undefined : LONG;
  if (!first.range || operator === "?:" || COMPARISONS.has(operator))
    return values.some(isHigh) ? ULONG : LONG;
  const result = rangeOf(operator, first.range, second?.range);
  return result.min >= 0n && !holds(LONG.range, result) ? ULONG : LONG;
}

/** Java computes in `int` unless an operand is a `long`, and has no unsigned type. */
export const dialect: Dialect = {
  bounds: { position: unsigned(31) },
  types: TYPES,
  byte: BYTE_ITEM,
  memberTypes: ["computed", "s8", "u8", "wide"],
  widths: [INT, LONG, ULONG, BIG],
  wrapping: LONG,
  leafType,
  official,
  literal,
  convert,
  operate: (operator, terms, type) => operate(dialect, operator, terms, type),
  toText(operand) {
    if (operand.type === BIG) return (code) => `${grouped(code)}.toString()`;
    return isHigh(operand) ? (code) => `Long.toUnsignedString(${code})` : undefined;
  },
};
