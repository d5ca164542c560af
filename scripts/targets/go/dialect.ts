import { applied, converted, grouped } from "../../model/numbers/code.js";
import {
  mayRoundUp,
  storedType,
  type Dialect,
  type NumberType,
  type Operand,
  type Place,
  type Term,
} from "../../model/numbers/dialect.js";
import { exactly, holds, onlyValue, rangeOf, signed, type Range } from "../../model/typing/range.js";
import { COMPARISONS, isLiteral, operatorOf, type Typed } from "../../model/typing/typed.js";
import {
  ENUM,
  ENUM_BITS,
  FLOAT64,
  INT,
  INT64,
  TYPES,
  UINT64,
  UNTYPED,
  UNTYPED_FLOAT,
  WIDE,
} from "./numbers.js";

const INT64_METHODS = new Set(["stream.size", "stream.pos", "string.to_i"]);

const isUntyped = ({ type }: Operand) => type === UNTYPED || type === UNTYPED_FLOAT;
const isShift = (operator: string) => operator === "<<" || operator === ">>";
const isSigned = (range: Range | undefined) => !range || holds(INT.range, range);

/** The exact value of an expression of integer literals, which Go computes while it compiles. */
function valueOf(typed: Typed, operator = operatorOf(typed), operands = typed.operands): bigint | undefined {
  if (typed.type.kind !== "int" || !operands.every(isLiteral)) return undefined;
  if (operands.length === 0) return isLiteral(typed) ? onlyValue(typed.type.range) : undefined;
  const [a, b] = operands.map((operand) => valueOf(operand));
  if (a === undefined || operator === undefined || ["as", "?:"].includes(operator)) return undefined;
  return onlyValue(rangeOf(operator, exactly(a), b === undefined ? undefined : exactly(b)));
}

/** Go does not compile a division by a constant zero, or a shift by a negative constant. */
function isRefused(operator: string, [, right]: Operand[]): boolean {
  const value = right?.range && onlyValue(right.range);
  return isShift(operator) ? (value ?? 0n) < 0n : value === 0n && "/%".includes(operator);
}

function leafType(typed: Typed, declared: NumberType): NumberType | undefined {
  const { expression, method, type } = typed;
  if (expression.kind === "float") return UNTYPED_FLOAT;
  if (type.kind !== "int") return undefined;
  if (isLiteral(typed) || ("name" in expression && expression.name === "_sizeof")) {
    const isTyped = !holds(signed(32), type.range);
    return (isTyped && [TYPES.u4, INT64, UINT64].find(({ range }) => holds(range, type.range))) || UNTYPED;
  }
  if (method === "enum.to_i") return holds(ENUM.range, type.range) ? ENUM : ENUM_BITS;
  if (INT64_METHODS.has(method ?? "")) return INT64;
  // An item of a list literal, which has a larger type than the compiler knows.
  return holds(declared.range, type.range) ? undefined : TYPES[storedType(dialect, "computed", type.range)];
}

function official(operator: string, operands: Operand[]): NumberType | undefined {
  const [first, second] = operands as [Operand, Operand | undefined];
  if (operands.some(({ type }) => type === WIDE || type === ENUM_BITS)) return undefined;
  if (operator === "as") return second?.type;
  if (isRefused(operator, operands)) return undefined;
  const joined = isShift(operator) ? [first] : operands;
  const [type, other = type] = joined.filter((each) => !isUntyped(each)).map((each) => each.type);
  const hasFloat = joined.some((each) => each.type === UNTYPED_FLOAT);
  if (operator === "?:" && (type === ENUM || isUntyped(first))) return firstBranchType(operands, type);
  if (!type) {
    // Constants are computed with no rounding, and one that is shifted takes the type of its place.
    if (hasFloat) return second ? undefined : UNTYPED_FLOAT;
    if (isShift(operator) && !(second && isLiteral(second.typed))) return undefined;
    return operator === "%" ? INT : UNTYPED;
  }
  if (type !== other || (hasFloat && !type.isFloat)) return undefined;
  if (type === ENUM && !joined.some(isUntyped)) return undefined;
  return joined.every((each) => !isUntyped(each) || holds(type.range, each.range ?? exactly(0n)))
    ? type
    : undefined;
}

/** The variable of `?:` has the type that the compiler gives to the first branch: for a literal, the least. */
function firstBranchType([first, second]: Operand[], other: NumberType | undefined): NumberType | undefined {
  if (!first || other === ENUM) return undefined;
  const value = first.typed.expression.kind === "int" ? first.range?.max : undefined;
  const integer = value === undefined || value > 255n ? INT : value > 127n ? TYPES.u1 : TYPES.s1;
  const type = first.range ? integer : FLOAT64;
  return (other ?? type) === type && (second?.range || type.isFloat) ? type : undefined;
}

function literal(value: bigint, type: NumberType): string {
  const held = type.range.min < 0n && type !== WIDE ? BigInt.asIntN(type.bits, value) : value;
  if (type.isFloat) return `float64(${value})`;
  if (!isSigned(exactly(held))) return `uint64(${BigInt.asUintN(64, held)})`;
  if (type === WIDE) return `int64(${held})`;
  return String(type.range.min < 0n ? held : BigInt.asUintN(type.bits, held));
}

function convert(
  term: Pick<Term, "code" | "type" | "range"> & Partial<Term>,
  to: NumberType,
  place?: Place,
): string {
  const { code, type, range, typed } = term;
  if (type === to) return code;
  const value = typed && valueOf(typed);
  const isHeld = holds(to.range, range ?? exactly(0n));
  if (type === UNTYPED && to !== WIDE && (isHeld || to.isFloat)) return code;
  if (value !== undefined && (to === WIDE || !isHeld) && !to.isFloat) return literal(value, to);
  if (type === WIDE) return to.isFloat ? `${to.name}(_float(${code}))` : `${to.name}(_bits(${code}))`;
  const isMixed = !isSigned(range) && (range?.min ?? 0n) < 0n;
  if (to === WIDE) return isSigned(range) || isMixed ? `int64(${code})` : `_wide(uint64(${code}))`;
  if (type === ENUM_BITS && to.isFloat) return `${to.name}(${isSigned(range) ? "int" : "uint64"}(${code}))`;
  // The compiler converts the value of an instance.
  if (place === "member" || to.name === "" || (type === UNTYPED_FLOAT && to.isFloat)) return code;
  return `${to.name}(${code})`;
}

function operate(operator: string, terms: Term[], type: NumberType): string {
  const [a, b] = terms as [Term, Term | undefined];
  const isConstant = terms.every(({ typed }) => isLiteral(typed));
  const operands = terms.map(({ typed }) => typed);
  if (type === WIDE || (!type.isFloat && isRefused(operator, terms))) {
    const code = operateWide(operator, terms);
    return COMPARISONS.has(operator) ? code : convert({ code, type: WIDE, range: type.range }, type);
  }
  const value = isConstant && !type.isFloat && !COMPARISONS.has(operator);
  if (value) return literal(valueOf(a.typed, operator, operands) ?? 0n, type);
  // A constant needs its type written where no other operand gives it one.
  const typed = (code: string) => (/^[-\d(]/.test(code) ? `${type.name}(${code})` : code);
  const codes = terms.map((term) => converted(dialect, term, type));
  if (b && isShift(operator)) {
    const count = b.type === WIDE || b.type === ENUM_BITS ? converted(dialect, b, UINT64) : b.code;
    const shifted = converted(dialect, a, type);
    return applied(operator, [isUntyped(a) || isLiteral(a.typed) ? typed(shifted) : shifted, count]);
  }
  if (operator === "%" && type.isFloat) return `_floorModFloat(${codes.join(", ")})`;
  if ("/%".includes(operator) && type === INT && mayRoundUp(terms))
    return `${operator === "/" ? "_floorDiv" : "_floorMod"}(${codes.join(", ")})`;
  return applied(operator === "~" ? "^" : operator, terms.every(isUntyped) ? codes.map(typed) : codes);
}

function operateWide(operator: string, terms: Term[]): string {
  // The helpers take an integer of any type.
  const [left, right] = terms.map((term) =>
    term.type.name === "" || isLiteral(term.typed) ? converted(dialect, term, WIDE) : term.code,
  );
  if (COMPARISONS.has(operator)) return `_compare(${left}, ${right}) ${operator} 0`;
  if (right !== undefined) return `_exact(${left}, "${operator}", ${right})`;
  return `_exact(${operator === "~" ? -1 : 0}, "-", ${grouped(left ?? "")})`;
}

/** Go converts no number by itself, and computes in its operands' one type, where `byte << 8` is 0. */
export const dialect: Dialect & { convert: typeof convert } = {
  types: TYPES,
  memberTypes: ["computed", "u8", "wide"],
  widths: [INT, UINT64, WIDE],
  wrapping: INT,
  unconditional: [">>"],
  leafType,
  official,
  literal,
  convert,
  operate,
  toText({ type, range }) {
    if (type === WIDE) return (code) => `_decimal(${code})`;
    return isSigned(range) ? undefined : (code) => `_decimal(uint64(${code}))`;
  },
};
