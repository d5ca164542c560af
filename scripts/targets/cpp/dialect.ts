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
import { exactly, holds, rangeOf } from "../../model/typing/range.js";
import { isLiteral, type Typed } from "../../model/typing/typed.js";
import {
  commonType,
  DOUBLE,
  FLOAT,
  INTEGERS,
  narrowest,
  S16,
  S32,
  S64,
  S8,
  SIZE,
  U16,
  U32,
  U64,
  U8,
  WIDE,
} from "./types.js";

const METHODS = new Map([
  ...["bytes.length", "bytes.size", "string.length", "array.size"].map((name) => [name, SIZE] as const),
  ["stream.size", U64], ["stream.pos", U64], ["string.to_i", S64], ["float.to_i", S64],
]); // prettier-ignore
const SUFFIXES = new Map([[S32, ""], [U32, "U"], [SIZE, "UL"], [S64, "LL"], [U64, "ULL"]]); // prettier-ignore

const cast = ({ name }: NumberType, code: string) => `static_cast<${name}>(${code})`;
const isShift = (operator: string) => operator === "<<" || operator === ">>";
const mayBeNegative = ({ range }: Operand) => (range?.min ?? 0n) < 0n;
const mayBeZero = ({ range }: Operand) => range !== undefined && holds(range, exactly(0n));
const isWildShift = (count: Operand, type: NumberType) => mayBeNegative(count) || mayShiftTooFar(count, type);

function leafType(typed: Typed): NumberType | undefined {
  const { type, method, member, expression } = typed;
  if (type.kind !== "int" || member) return undefined;
  if (method === "enum.to_i") return narrowest(type.range);
  if (method !== undefined) return METHODS.get(method);
  const isNumeral = isLiteral(typed) || ("name" in expression && expression.name === "_sizeof");
  return isNumeral ? [S32, SIZE, S64, U64].find(({ range }) => holds(range, type.range)) : undefined;
}

/** A planned range ends at 64 bits, or at those that its place can use. The operands tell the true one. */
function mayOverflow(operator: string, [a, b]: Operand[], type: NumberType): boolean {
  if (type.wraps || type.isFloat || !a?.range || !["+", "-", "*", "/", "<<"].includes(operator)) return false;
  return !holds(type.range, rangeOf(operator, a.range, b?.range));
}

function official(operator: string, operands: Operand[]): NumberType | undefined {
  const [a, b] = operands as [Operand, Operand];
  const types = operands.map(({ type }) => type);
  if (operator === "?:" && a.type === b.type) return a.type;
  if (types.includes(WIDE)) return undefined;
  if (operator === "as") return b.type;
  const type = isShift(operator) ? commonType(a.type) : commonType(...types);
  if (type.isFloat) return type;
  if (operator === "%") return S32; // The type of the runtime's `mod`.
  const isUndefined =
    mayOverflow(operator, operands, type) ||
    (isShift(operator) && isWildShift(b, type)) ||
    (operator === "<<" && mayBeNegative(a)) ||
    (operator === "/" && mayBeZero(b));
  return isUndefined ? undefined : type;
}

function convert({ code, type, range, typed }: Term, to: NumberType, place?: Place): string {
  if (type === to) return code;
  if (type === WIDE) {
    if (to.isFloat) return `${grouped(code)}.to_double()`;
    if (place) return `${grouped(code)}.to<${to.name}>()`;
    return to === U64 ? `${grouped(code)}.bits()` : cast(to, `${grouped(code)}.bits()`);
  }
  if (place && range && !to.isFloat && !holds(to.range, range)) return `ksy_narrow<${to.name}>(${code})`;
  // Braces take only a constant, or a type that surely fits.
  const isNarrowing =
    !isLiteral(typed) && (to.isFloat ? !type.isFloat || to === FLOAT : !holds(to.range, type.range));
  if (place && place !== "branch" && !(place === "item" && to !== U8 && isNarrowing)) return code;
  return to === WIDE ? `ksy_wide(${code})` : cast(to, code);
}

/** Operands for an operator of C++. One that has the type brings the other along. */
function operandsIn(type: NumberType, terms: Term[]): string[] {
  const anchor =
    terms.find((term) => term.type === type) ?? terms.find(({ typed }) => !isLiteral(typed)) ?? terms[0];
  const follows = (term: Term) =>
    type === WIDE ||
    (term.type !== WIDE &&
      commonType(type, term.type) === type &&
      (!term.range || holds(type.range, term.range)));
  return terms.map((term) =>
    converted(dialect, term, type, term !== anchor && follows(term) ? "other" : undefined),
  );
}

function shift(operator: string, value: Term, count: Term, type: NumberType): string {
  const steps = count.type === WIDE ? convert(count, S64, "other") : count.code;
  const own = operator === "<<" && (isWildShift(count, type) || mayBeNegative(value)) ? U64 : type;
  const left = converted(dialect, value, own);
  const code = isWildShift(count, own)
    ? `ksy_shift_${operator === "<<" ? "left" : "right"}(${left}, ${steps})`
    : applied(operator, [left, steps]);
  return own === type ? code : cast(type, code);
}

function operate(operator: string, terms: Term[], type: NumberType): string {
  const [a, b] = terms as [Term, Term];
  if (type === WIDE)
    return applied(
      operator,
      isShift(operator) ? [converted(dialect, a, WIDE), b.code] : operandsIn(WIDE, terms),
    );
  if (mayOverflow(operator, terms, type))
    return `${grouped(operate(operator, terms, WIDE))}.to<${type.name}>()`;
  if (isShift(operator)) return shift(operator, a, b, type);
  const divides = operator === "%" || (operator === "/" && !type.isFloat);
  if (!divides || !(mayRoundUp(terms) || mayBeZero(b))) return applied(operator, operandsIn(type, terms));
  const helper = type.isFloat
    ? "ksy_modulo_float"
    : `ksy_${operator === "%" ? "modulo" : "divide"}<${type.name}>`;
  return `${helper}(${terms.map((term) => converted(dialect, term, type, "other")).join(", ")})`;
}

function literal(value: bigint, type: NumberType): string {
  if (type === WIDE) return `ksy_wide(${literal(value, narrowest(exactly(value)))})`;
  const suffix = SUFFIXES.get(type);
  if (suffix === undefined) return cast(type, literal(value, narrowest(exactly(value))));
  // The least number of a type has no literal of that type.
  return value < 0n && value === type.range.min ? `(${value + 1n}${suffix} - 1)` : `${value}${suffix}`;
}

/** C++ turns a signed number into an unsigned one where the two meet. The helper `ksy_wide` holds both. */
export const dialect: Dialect = {
  types: {
    ...{ u1: U8, u2: U16, u4: U32, u8: U64, s1: S8, s2: S16, s4: S32, s8: S64 },
    ...{ f4: FLOAT, f8: DOUBLE, computed: S32, bits: U64, wide: WIDE },
  },
  memberTypes: ["s4", "s8", "u8"],
  widths: [...INTEGERS, WIDE],
  wrapping: U64,
  leafType,
  official,
  literal,
  convert,
  operate,
  toText: ({ type }) => (type === WIDE ? (code) => `${grouped(code)}.to_string()` : undefined),
};
