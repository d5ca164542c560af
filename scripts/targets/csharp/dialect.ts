import { isOptional } from "../../compiler/generate/absence.js";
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
import { holds } from "../../model/typing/range.js";
import { COMPARISONS, type Typed } from "../../model/typing/typed.js";
import {
  BYTE,
  DECIMAL,
  DOUBLE,
  FLOAT,
  INT,
  INTEGERS,
  isConstant,
  isNullable,
  LONG,
  mayBeConstant,
  nullable,
  plain,
  SBYTE,
  SHORT,
  UINT,
  ULONG,
  USHORT,
  widens,
} from "./types.js";

const LONG_METHODS = new Set(["stream.size", "stream.pos", "string.to_i", "float.to_i"]);
const SUFFIXES = new Map([[UINT, "U"], [LONG, "L"], [ULONG, "UL"], [DECIMAL, "m"]]); // prettier-ignore
const WIDE_BITS = new Map([["&", "Ksy_And"], ["|", "Ksy_Or"], ["^", "Ksy_Xor"]]); // prettier-ignore

const cast = ({ name }: NumberType, code: string) => `(${name}) ${grouped(code)}`;
/** The end of the name of a helper for a type. */
const variant = (type: NumberType) => (type === DECIMAL ? "Wide" : type.isFloat ? "Float" : "");
const isShift = (operator: string) => operator === "<<" || operator === ">>";
const mayBeNegative = (operand: Operand | undefined) => (operand?.range?.min ?? 0n) < 0n;

/** The type of a literal, and of an enum's `to_i`. */
export const narrowest = ({ type }: Typed): NumberType =>
  INTEGERS.find(({ range }) => "range" in type && holds(range, type.range)) ?? LONG;

function leafType(typed: Typed, declared: NumberType): NumberType | undefined {
  if (isOptional(typed.member)) return nullable(declared);
  if (LONG_METHODS.has(typed.method ?? "")) return LONG;
  const isNumeral = typed.type.kind === "int" && !typed.method && mayBeConstant(typed);
  return isNumeral || typed.method === "enum.to_i" ? narrowest(typed) : undefined;
}

/** The type of `?:`, which must be that of one branch. */
function either(a: Operand, b: Operand): NumberType | undefined {
  const takes = (to: Operand, from: Operand) =>
    widens(from, plain(to.type), () => false) && (isNullable(to) || !isNullable(from));
  return takes(a, b) ? a.type : takes(b, a) ? b.type : undefined;
}

function promoted(operator: string, values: Operand[], constant: typeof isConstant): NumberType | undefined {
  const types = values.some(({ type }) => type.isFloat) ? [FLOAT, DOUBLE] : [...INTEGERS, DECIMAL];
  const isRuntime = operator === "%" && types[0] === INT;
  const type = (isRuntime ? [INT, LONG] : types).find((to) =>
    values.every((each) => widens(each, to, constant)),
  );
  if (isRuntime && values.some(isNullable)) return undefined;
  if (operator === "-" && values.length === 1 && type?.range.min === 0n)
    return type === UINT ? LONG : undefined;
  if (type !== DECIMAL) return type;
  const isDefined = ["+", "-", "*"].includes(operator) || COMPARISONS.has(operator);
  return isDefined && values.some((each) => plain(each.type) === DECIMAL) ? DECIMAL : undefined;
}

function official(operator: string, operands: Operand[]): NumberType | undefined {
  const [a, b] = operands as [Operand, Operand];
  if (operator === "as") return plain(b.type);
  if (operator === "?:") return either(a, b);
  // Mono widens the complement of a small unsigned number as if it had no sign.
  if (operator === "~" && [BYTE, USHORT].includes(plain(a.type))) return undefined;
  if (isShift(operator) && (!widens(b, INT) || mayBeNegative(b))) return undefined;
  const values = isShift(operator) ? [a] : operands;
  const type = promoted(operator, values, isConstant);
  if (!type || type !== promoted(operator, values, mayBeConstant)) return undefined;
  return operands.some(isNullable) ? nullable(type) : type;
}

function convert(term: Term, target: NumberType, place?: Place): string {
  const to = plain(target);
  const isImplicit = widens(term, to) && (target !== to || !isNullable(term));
  // The compiler casts the value of an instance.
  if (place === "member" || (place && place !== "branch" && isImplicit)) return term.code;
  if (term.type === target) return term.code;
  if (to.isFloat || !term.range || holds(to.range, term.range)) return cast(target, term.code);
  if (place) return `checked(${cast(target, term.code)})`;
  const bits = plain(term.type) === DECIMAL ? `Ksy_Bits(${convert(term, DECIMAL)})` : term.code;
  return `unchecked(${cast(target, bits)})`;
}

function shift(operator: string, value: Term, count: Term, type: NumberType): string {
  const left = converted(dialect, value, type);
  if (type !== DECIMAL && !mayShiftTooFar(count, type) && !mayBeNegative(count))
    return applied(operator, [left, converted(dialect, count, INT, "other")]);
  const own = type.bits > 32 ? type : LONG;
  const args = [converted(dialect, value, own), converted(dialect, count, DOUBLE, "other")];
  const code = `Ksy_Shift${operator === "<<" ? "Left" : "Right"}${variant(type)}(${args.join(", ")})`;
  return own === type ? code : cast(type, code);
}

function arithmetic(operator: string, terms: Term[], type: NumberType): string {
  const [a, b] = terms as [Term, Term];
  if (isShift(operator)) return shift(operator, a, b, type);
  const isEquality = operator === "==" || operator === "!=";
  // One operand of the type brings the other along.
  const anchor = terms.find((term) => term.type === type) ?? a;
  const codes = terms.map((term) =>
    converted(
      dialect,
      term,
      isEquality && isNullable(term) ? nullable(type) : type,
      term !== anchor && widens(term, type) ? "other" : undefined,
    ),
  );
  if ((operator === "%" || (operator === "/" && !type.isFloat)) && (type === DECIMAL || mayRoundUp(terms))) {
    const code = `Ksy_${operator === "%" ? "Mod" : "Divide"}${variant(type)}(${codes.join(", ")})`;
    return type === INT ? cast(INT, code) : code;
  }
  if (type === DECIMAL && WIDE_BITS.has(operator)) return `${WIDE_BITS.get(operator)}(${codes.join(", ")})`;
  if ((type === DECIMAL || type === INT) && operator === "~") return applied("-", ["-1", ...codes]);
  return applied(
    operator,
    operator === "-" && terms.length === 1 && type.range.min === 0n ? ["0", ...codes] : codes,
  );
}

/** C# mixes neither `ulong` with signed numbers nor optional values with plain ones. A `decimal` holds them all. */
export const dialect: Dialect = {
  types: {
    ...{ u1: BYTE, u2: USHORT, u4: UINT, u8: ULONG, s1: SBYTE, s2: SHORT, s4: INT, s8: LONG },
    ...{ f4: FLOAT, f8: DOUBLE, computed: INT, bits: ULONG, wide: DECIMAL },
  },
  memberTypes: ["s4", "s8", "u8"],
  widths: [INT, LONG, ULONG, DECIMAL],
  wrapping: ULONG,
  leafType,
  official,
  literal(value, type) {
    const suffix = SUFFIXES.get(plain(type));
    return suffix !== undefined || plain(type) === INT
      ? `${value}${suffix ?? ""}`
      : cast(type, String(value));
  },
  convert,
  operate(operator, terms, type, wraps) {
    const code = arithmetic(operator, terms, type);
    return wraps ? `unchecked(${code})` : code;
  },
  // Some cultures have a minus sign of their own, and the code of a float's `to_i` starts with a cast.
  toText: (operand) =>
    mayBeNegative(operand) || isNullable(operand)
      ? (code) =>
          `${grouped(convert({ ...operand, code }, plain(operand.type)))}.ToString(System.Globalization.CultureInfo.InvariantCulture)`
      : undefined,
};
