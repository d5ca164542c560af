import { applied, converted, grouped } from "../../model/numbers/code.js";
import {
  machineInteger,
  mayShiftTooFar,
  type Dialect,
  type NumberType,
  type Operand,
  type Term,
} from "../../model/numbers/dialect.js";
import { ANY_64, holds, onlyValue, SAFE, UNBOUNDED, unsigned } from "../../model/typing/range.js";
import { COMPARISONS } from "../../model/typing/typed.js";

const NUMBER: NumberType = { name: "number", range: SAFE, bits: 53 };
/** A number that may have been rounded when it was read or stored. Nothing computed from it can be better. */
const ROUNDED: NumberType = { name: "number", range: UNBOUNDED, bits: 64 };
const FLOAT: NumberType = { name: "number", range: ANY_64, bits: 64, isFloat: true };
const BIG: NumberType = { name: "bigint", range: UNBOUNDED, bits: Infinity, isBoxed: true };
/** What the bit operators cut their operands and results to. */
const [INT32, UINT32] = [machineInteger("number", 32, true), machineInteger("number", 32, false)];

const BIT_OPERATORS = new Set(["&", "|", "^", "~", "<<"]);
const isIn = ({ range }: Operand, { range: bounds }: NumberType) =>
  range !== undefined && holds(bounds, range);
const hasType = (operands: Operand[], type: NumberType) => operands.some((operand) => operand.type === type);

function official(operator: string, operands: Operand[]): NumberType | undefined {
  if (operator === "as") return operands[0]?.type;
  if (hasType(operands, BIG)) return undefined;
  if (hasType(operands, FLOAT)) return FLOAT;
  if (operator === ">>") return UINT32;
  // A count is taken modulo 32, and an overflowing shift is no zero.
  if (BIT_OPERATORS.has(operator))
    return operator === "<<" && mayShiftTooFar(operands[1], INT32) ? undefined : INT32;
  return hasType(operands, ROUNDED) ? ROUNDED : NUMBER;
}

function operate(operator: string, terms: Term[], type: NumberType): string {
  const [a, b] = terms as [Term, Term | undefined];
  const codes = terms.map((term) => converted(dialect, term, type));
  const [left = "", right = ""] = codes;
  if (
    type === BIG &&
    (operator === "/" || operator === "%") &&
    terms.some((term) => !isIn(term, { ...BIG, range: unsigned(256) }))
  )
    return `${operator === "/" ? "_floorDivide" : "_floorMod"}(${left}, ${right})`;
  if (type === BIG || COMPARISONS.has(operator)) return applied(operator, codes);
  const count = b?.range && holds(unsigned(5), b.range) ? onlyValue(b.range) : undefined;
  const limited = mayShiftTooFar(b, FLOAT) ? `Math.min(${right}, 64)` : right;
  const power = count === undefined ? `Math.pow(2, ${limited})` : String(2n ** count);
  switch (operator) {
    case "%":
      return `_floorMod(${left}, ${right})`;
    case "/":
      return type === FLOAT ? applied("/", codes) : `Math.floor(${applied("/", codes)})`;
    case "<<":
      return applied("*", [left, power]);
    case ">>":
      return isIn(a, INT32) && !mayShiftTooFar(b, INT32)
        ? applied(">>", codes)
        : `Math.floor(${applied("/", [left, power])})`;
    case "~":
      return applied("-", ["-1", left]);
    case "&":
    case "|":
    case "^":
      if (terms[operator === "&" ? "some" : "every"]((term) => isIn(term, UINT32)))
        return `${grouped(applied(operator, codes))} >>> 0`;
      return `Number(${operate(operator, terms, BIG)})`;
    default:
      return applied(operator, codes);
  }
}

/** JavaScript's numbers are doubles, which its bit operators cut to 32 bits. A `bigint` does the rest. */
export const dialect: Dialect = {
  types: {
    ...{ u1: NUMBER, u2: NUMBER, u4: NUMBER, s1: NUMBER, s2: NUMBER, s4: NUMBER, computed: NUMBER },
    ...{ u8: ROUNDED, s8: ROUNDED, bits: ROUNDED, wide: ROUNDED, f4: FLOAT, f8: FLOAT },
  },
  memberTypes: [],
  widths: [NUMBER, BIG],
  unconditional: ["/"],
  leafType: ({ type }) => (type.kind === "int" ? (holds(SAFE, type.range) ? NUMBER : ROUNDED) : undefined),
  official,
  // One operation on exact numbers gives the nearest to its result.
  isRightAtEnd: (operator, operands) => ["+", "-", "*"].includes(operator) && !hasType(operands, BIG),
  literal: (value, type) => `${value}${type === BIG ? "n" : ""}`,
  convert: ({ code, type }, to) =>
    (type === BIG) === (to === BIG) ? code : `${to === BIG ? "BigInt" : "Number"}(${code})`,
  operate,
};
