import { applied, converted } from "../../model/numbers/code.js";
import {
  mayRoundUp,
  mayShiftTooFar,
  type CompilerTypes,
  type Dialect,
  type NumberType,
  type Operand,
  type Place,
  type Term,
} from "../../model/numbers/dialect.js";
import { ANY_64, holds, onlyValue } from "../../model/typing/range.js";
import { COMPARISONS, isLiteral, operatorOf, type Typed } from "../../model/typing/typed.js";
import { rangeIn } from "../../model/typing/value-type.js";
import {
  accessorType,
  F32,
  F64,
  holding,
  I128,
  I16,
  I32,
  I64,
  I8,
  INDEX,
  LITERAL,
  U16,
  U32,
  U64,
  U8,
  USIZE,
  WIDTHS,
} from "./types.js";

const COUNTS = /^(?:bytes|string|array|stream)\.(?:length|size|pos)$/;

const mayBeNegative = ({ range }: Operand) => !range || range.min < 0n;
const isZero = ({ range }: Operand) => range !== undefined && onlyValue(range) === 0n;
const isShift = (operator: string) => operator === "<<" || operator === ">>";
const cast = (code: string, { name }: NumberType) => `(${code} as ${name})`;

/** Whether the compiler writes an expression as a bare number. */
export function isNumeral(typed: Typed): boolean {
  const { expression, operands, type } = typed;
  if (operatorOf(typed) === "-") return operands.length === 1 && operands[0]?.expression.kind === "int";
  return (
    type.kind === "int" &&
    ("name" in expression ? expression.name === "_sizeof" : isLiteral(typed) && operands.length === 0)
  );
}

function leafType(typed: Typed, declared: NumberType): NumberType {
  const { expression, member, method = "", type } = typed;
  if (isNumeral(typed)) return LITERAL;
  if (expression.kind === "cast") return declared;
  if (expression.kind === "name" && expression.name === "_index") return INDEX;
  if (COUNTS.test(method)) return USIZE;
  if (member?.role === "field" && member.field.type.kind === "switch") return accessorType(type);
  return holding(rangeIn(type), method === "enum.to_i" ? I64 : declared);
}

/** `type`, if every literal among the operands can be of it. */
const taking = (type: NumberType, operands: Operand[]) =>
  operands.every(
    (each) => each.type !== LITERAL || holds((type.isFloat ? I32 : type).range, each.range ?? ANY_64),
  )
    ? type
    : undefined;

/** The type of two numbers that stand together without casts. */
function unified(operands: Operand[]): NumberType | undefined {
  const [type = I32, other = type] = operands.flatMap((each) => (each.type === LITERAL ? [] : each.type));
  const isMixed = type.isFloat && operands.some((each) => each.type === LITERAL);
  return type !== other || type === INDEX || isMixed ? undefined : taking(type, operands);
}

function official(operator: string, operands: Operand[], compiler: CompilerTypes): NumberType | undefined {
  const [a, b] = operands as [Operand, Operand | undefined];
  if (!b) {
    const type = operator === "-" ? unified(operands) : undefined;
    return type && type.range.min < 0n ? type : undefined;
  }
  if (operator === "?:") return unified(operands);
  const combined = compiler.combined(a.typed, b.typed);
  if (operator === "as") return combined ? taking(b.type, [a]) : a.type;
  if (COMPARISONS.has(operator) && !combined) return unified(operands);
  // A division by a constant zero does not compile.
  if (isShift(operator) ? mayBeNegative(b) : (operator === "/" || operator === "%") && isZero(b))
    return undefined;

  const areSigned = operands.every(({ typed }) => /^(?:s\d|computed|wide)$/.test(compiler.of(typed)));
  if (operator === "%" && areSigned) return taking(I64, operands);
  // The official `%` of other types rounds towards zero, and the official `>>` shifts in no sign.
  if ((operator === "%" || (operator === ">>" && areSigned)) && mayBeNegative(a)) return undefined;
  const areDigits = !combined && operands.every((each) => each.type === LITERAL && !mayBeNegative(each));
  const isBare = areDigits && !(operator === ">>" && areSigned);
  return taking(isBare ? I32 : dialect.types[combined ?? compiler.of(a.typed)], operands);
}

function convert({ code, type, range }: Term, to: NumberType, place?: Place): string {
  // The compiler casts the value of an instance.
  if (type === to || place === "member") return code;
  const value = type === LITERAL && range ? onlyValue(range) : undefined;
  if (value === undefined) return cast(code, to);
  if (!to.isFloat && !holds(to.range, range ?? ANY_64))
    return cast(dialect.literal(value, holding(range)), to);
  return place === "other" && !to.isFloat ? code : dialect.literal(value, to);
}

function operate(operator: string, terms: Term[], type: NumberType): string {
  const [a, b] = terms as [Term, Term];
  const inType = (to: NumberType) => terms.map((term) => converted(dialect, term, to));
  const helper = (name: string) => {
    const code = `ksy_${name}(${inType(I128).join(", ")})?`;
    return type === I128 ? code : cast(code, type);
  };
  if (isShift(operator)) {
    if (mayShiftTooFar(b, type) || mayBeNegative(b))
      return helper(operator === "<<" ? "shift_left" : "shift_right");
    return `(${applied(operator, [converted(dialect, a, type), b.code])})`;
  }
  if (type.isFloat && operator === "%") return `ksy_modulo_float(${inType(type).join(", ")})`;
  if (!type.isFloat && (operator === "/" || operator === "%")) {
    if (mayBeNegative(b) || isZero(b)) return helper(operator === "/" ? "divide" : "modulo");
    if (mayRoundUp(terms))
      return `${type.name}::${operator === "/" ? "div" : "rem"}_euclid(${inType(type).join(", ")})`;
  }
  const zero = operator === "-" && terms.length === 1 && type.range.min === 0n ? ["0"] : [];
  // The official code around it puts a cast after an operand, with no parentheses.
  return `(${applied(operator === "~" ? "!" : operator, [...zero, ...inType(type)])})`;
}

/** Rust mixes no two types of number. The official code casts both operands, mostly to `i32`. */
export const dialect: Dialect = {
  bounds: { converted: ANY_64 },
  types: {
    ...{ u1: U8, u2: U16, u4: U32, u8: U64, s1: I8, s2: I16, s4: I32, s8: I64 },
    ...{ f4: F32, f8: F64, computed: I32, bits: U64, wide: I128 },
  },
  memberTypes: ["s4", "s8", "u8"],
  widths: WIDTHS,
  countsFromEnd: true,
  leafType,
  official,
  literal: (value, { name }) => `${value}_${name}`,
  convert,
  operate,
};
