import { applied, converted, grouped } from "../../model/numbers/code.js";
import {
  mayRoundUp,
  mayShiftTooFar,
  type Dialect,
  type NumberType,
  type Operand,
  type Place,
  type Term,
} from "../../model/numbers/dialect.js";
import { exactly, holds } from "../../model/typing/range.js";
import { COMPARISONS, isLiteral } from "../../model/typing/typed.js";
import { BIG, BYTE_ITEM, CHECKED_INT, INT, LONG, mayBeObject, ULONG } from "./numbers.js";

/** Each converts to those after it with no cast. */
const PRIMITIVES = ["byte", "short", "int", "long", "float", "double"];
const METHODS: Record<string, string> = {
  ...{ "+": "add", "-": "subtract", "*": "multiply", "&": "and", "|": "or", "^": "xor" },
  ...{ "<<": "shiftLeft", ">>": "shiftRight" },
};

/** Whether a `long` may stand for a number from 2^63, and so look negative. */
export const isHigh = ({ type, range }: Pick<Operand, "type" | "range">): boolean =>
  type === ULONG && !holds(LONG.range, range ?? ULONG.range);

export function literal(value: bigint, type: NumberType): string {
  const isLong = holds(LONG.range, exactly(value));
  if (type === BIG)
    return isLong ? `${BIG.name}.valueOf(${literal(value, LONG)})` : `new ${BIG.name}("${value}")`;
  if (type.bits === 64) return isLong ? `${value}L` : `0x${value.toString(16)}L`;
  return type === INT || type === BYTE_ITEM ? String(value) : `(${type.name}) ${value}`;
}

/** With no `typed`, the code is taken to be no object. */
export function convert(
  term: Pick<Term, "code" | "type" | "range"> & Partial<Term>,
  to: NumberType,
  place?: Place,
): string {
  const { code, type, typed } = term;
  if (type.name === to.name) return code;
  if (to === CHECKED_INT && type.bits > 32)
    return type === BIG ? `${grouped(code)}.intValueExact()` : `java.lang.Math.toIntExact(${code})`;
  if (to === BIG) return isHigh(term) ? `_unsigned(${code})` : `${BIG.name}.valueOf(${code})`;
  if (type === BIG) return `${grouped(code)}.${to.name}Value()`;
  if (to.isFloat && isHigh(term)) return `_unsigned(${code}).${to.name}Value()`;
  const isWidening = PRIMITIVES.indexOf(type.name) < PRIMITIVES.indexOf(to.name);
  // A `%` is a call, which Java does not compute beforehand.
  const isConstant =
    typed &&
    isLiteral(typed) &&
    !code.includes(".") &&
    type === INT &&
    (place === "other" || to === BYTE_ITEM);
  // The compiler casts the value of an instance.
  if (place === "member" || isConstant || (isWidening && (place === "argument" || place === "other")))
    return code;
  const isObject = !isWidening && typed && mayBeObject(typed);
  return isObject ? `((Number) (${code})).${to.name}Value()` : `(${to.name}) ${grouped(code)}`;
}

export function operate(dialect: Dialect, operator: string, terms: Term[], type: NumberType): string {
  const isShift = operator === "<<" || operator === ">>";
  const [a, b] = terms as [Term, Term | undefined];
  const count = b && (b.type === BIG ? converted(dialect, b, LONG) : b.code);
  if (type === BIG) {
    const right = isShift ? `_count(${count})` : b && converted(dialect, b, BIG);
    return operateBig(operator, converted(dialect, a, BIG), right);
  }
  // Java promotes the other operand to the type of the one that has it.
  const values = isShift ? [a] : terms;
  const leader =
    values.find((term) => term.type.name === type.name) ?? values.find(({ typed }) => isLiteral(typed)) ?? a;
  const codes = values.map((term) =>
    converted(dialect, term, type, term === leader ? undefined : "argument"),
  );
  const [left = "", right = ""] = codes;
  const isUnsigned = type === ULONG && values.some(isHigh);
  if (isShift) {
    const sign = operator === ">>" && isUnsigned ? ">>>" : operator;
    if (!mayShiftTooFar(b, type)) return applied(sign, [left, count ?? ""]);
    const helper = { "<<": "_shiftLeft", ">>": "_shiftRight", ">>>": "_shiftRightUnsigned" }[sign];
    return `${type === INT ? "(int) " : ""}${helper}(${left}, ${count})`;
  }
  if (/^[=!]=$/.test(operator) && values.every(({ typed }) => mayBeObject(typed)))
    return `(${type.name}) ${grouped(left)} ${operator} ${grouped(right)}`;
  if (COMPARISONS.has(operator) && isUnsigned) return `Long.compareUnsigned(${left}, ${right}) ${operator} 0`;
  if (type.isFloat) return operator === "%" ? `_floorMod(${left}, ${right})` : applied(operator, codes);
  if (operator !== "/" && operator !== "%") return applied(operator, codes);
  if (isUnsigned) return `Long.${operator === "/" ? "divide" : "remainder"}Unsigned(${left}, ${right})`;
  if (!mayRoundUp(terms)) return applied(operator, codes);
  // From Java 9 the result for a `long` and an `int` has another type than in Java 8.
  const both = terms.map((term) => converted(dialect, term, type)).join(", ");
  return `java.lang.Math.${operator === "/" ? "floorDiv" : "floorMod"}(${both})`;
}

function operateBig(operator: string, left: string, right: string | undefined): string {
  if (right === undefined) return `${grouped(left)}.${operator === "~" ? "not" : "negate"}()`;
  if (COMPARISONS.has(operator)) return `${grouped(left)}.compareTo(${right}) ${operator} 0`;
  const method = METHODS[operator];
  if (method) return `${grouped(left)}.${method}(${right})`;
  return `${operator === "/" ? "_floorDivBig" : "_floorModBig"}(${left}, ${right})`;
}
