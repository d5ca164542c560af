import { grouped } from "../../model/numbers/code.js";
import { exactly, holds, onlyValue, SAFE, signed, unsigned, type Range } from "../../model/typing/range.js";
import { integer, type ValueType } from "../../model/typing/value-type.js";
import { isBig } from "./annotations.js";
import type { Imports } from "./imports.js";
import { joinedBy } from "./precedence.js";

/** Code, and the type of its value. */
export interface Value {
  code: string;
  type: ValueType;
}

const LITERAL = /^-?(?:\d+|0x[\da-f]+)n?$/;

export const asBigInt = ({ code, type }: Value): string =>
  type.kind === "int" && isBig(type)
    ? code
    : LITERAL.test(code)
      ? code.replace(/n?$/, "n")
      : `BigInt(${code})`;

export const asNumber = ({ code, type }: Value): string => (isBig(type) ? `Number(${code})` : code);

/** Masks and magic numbers are read best in hex. */
export function integerLiteral(value: bigint): string {
  const isHex =
    value > 0xffffn
      ? !/000$/.test(String(value))
      : value >= 15n &&
        /^1+0*$/.test(value.toString(2)) &&
        (value & (value - 1n)) !== 0n &&
        /^[137]?f+[8ce]?0*$/.test(value.toString(16));
  return `${isHex ? `0x${value.toString(16)}` : value}${holds(SAFE, exactly(value)) ? "" : "n"}`;
}

/** A value as another type of the same kind, or an integer as an enum or a float. */
export function coerced(value: Value, to: ValueType, imports: Imports): string {
  const { code, type } = value;
  if (type.kind === "array" && to.kind === "array") {
    const item = coerced({ code: "each", type: type.item }, to.item, imports);
    return item === "each" ? code : `${grouped(code)}.map((each) => ${item})`;
  }
  if (to.kind === "enum" && isBig(to))
    return type.kind === "int" && isBig(type) ? `${imports.runtime("enumValue")}(${code})` : code;
  if (type.kind !== "int" && type.kind !== "enum") return code;
  if (to.kind === "int" && isBig(to)) return asBigInt(value);
  return to.kind === "int" || to.kind === "float" || to.kind === "enum" ? asNumber(value) : code;
}

const [INT32, UINT32] = [signed(32), unsigned(32)];
const rangeOf = ({ type }: Value): Range => (type.kind === "int" ? type.range : SAFE);
const isNatural = (value: Value) => rangeOf(value).min >= 0n;

const asMask = (value: Value): Value =>
  /^\d{2,}$/.test(value.code) ? { ...value, code: `0x${BigInt(value.code).toString(16)}` } : value;

/** Applies an operator to numbers, exactly, with the cheapest code that their ranges allow. */
export function calculated(operator: string, operands: Value[], type: ValueType, imports: Imports): string {
  const [a, given] = operands as [Value, Value | undefined];
  if (type.kind !== "int") {
    const codes = operands.map(asNumber);
    return operator === "%" ? `${imports.runtime("modulo")}(${codes.join(", ")})` : joinedBy(operator, codes);
  }
  const isShift = operator === "<<" || operator === ">>";
  const b =
    given && isShift && !isNatural(given)
      ? { ...given, code: `${imports.runtime("shiftCount")}(${given.code})` }
      : given;
  const values = (b ? [a, b] : [a]).map((value) => ("&|^".includes(operator) ? asMask(value) : value));
  const small =
    isBig(type) || values.some((value) => isBig(value.type))
      ? undefined
      : withNumbers(operator, values, type.range, imports);
  if (small !== undefined) return small;
  const codes = values.map(asBigInt);
  const isFloored = (operator === "/" || operator === "%") && !values.every(isNatural);
  const code = isFloored
    ? `${imports.runtime(operator === "/" ? "divideBig" : "moduloBig")}(${codes.join(", ")})`
    : joinedBy(operator, codes);
  return isBig(type) ? code : `Number(${code})`;
}

/** Undefined where JavaScript's bit operators, which have 32 bits, will not do. */
function withNumbers(operator: string, values: Value[], result: Range, imports: Imports): string | undefined {
  const [a, b] = values as [Value, Value | undefined];
  const codes = values.map(({ code }) => code);
  if (!b)
    return operator === "~" && holds(INT32, result)
      ? joinedBy("~", codes)
      : joinedBy("-", [operator === "~" ? "-1" : "0", a.code]);
  const count = onlyValue(rangeOf(b));
  const power =
    count !== undefined && count >= 0n && count < 53n
      ? integerLiteral(2n ** count)
      : `2 ** ${grouped(b.code)}`;
  switch (operator) {
    case "*":
      // Zero times a negative number is -0.
      return values.every(isNatural) || [a, b].some((each) => isNatural(each) && rangeOf(each).min > 0n)
        ? joinedBy("*", codes)
        : `${joinedBy("*", codes)} || 0`;
    case "/":
    case "%":
      if (!isNatural(a) || rangeOf(b).min <= 0n)
        return `${imports.runtime(operator === "/" ? "divide" : "modulo")}(${codes.join(", ")})`;
      return operator === "/" ? `Math.floor(${joinedBy("/", codes)})` : joinedBy("%", codes);
    case "<<":
      if (holds(INT32, result)) return joinedBy("<<", codes);
      return joinedBy("*", [a.code, power]);
    case ">>":
      if (rangeOf(b).max > 52n) return undefined;
      if (rangeOf(b).max < 32n && holds(INT32, rangeOf(a))) return joinedBy(">>", codes);
      return rangeOf(b).max < 32n && holds(UINT32, rangeOf(a))
        ? joinedBy(">>>", codes)
        : `Math.floor(${joinedBy("/", [a.code, power])})`;
    case "&":
    case "|":
    case "^":
      if (holds(INT32, result)) return joinedBy(operator, codes);
      return holds(UINT32, result) ? `(${joinedBy(operator, codes)}) >>> 0` : undefined;
    default:
      return joinedBy(operator, codes);
  }
}

export const NUMBER: ValueType = integer(SAFE);
