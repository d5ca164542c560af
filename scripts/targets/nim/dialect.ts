import { applied, converted, grouped } from "../../model/numbers/code.js";
import {
  machineFloat,
  machineInteger,
  mayRoundUp,
  mayShiftTooFar,
  type Dialect,
  type NumberType,
  type Operand,
  type Place,
  type Term,
} from "../../model/numbers/dialect.js";
import { ANY_64, exactly, holds, signed } from "../../model/typing/range.js";
import { COMPARISONS, isLiteral } from "../../model/typing/typed.js";
import { builtIn } from "./code.js";

const signedType = (bits: number) => machineInteger(`int${bits}`, bits, true, false);
const unsignedType = (bits: number) => machineInteger(`uint${bits}`, bits, false);
const [INT, I64, U64] = [machineInteger("int", 64, true, false), signedType(64), unsignedType(64)];
const F64 = machineFloat("float64", 64);
export const WIDE: NumberType = { name: "KaitaiWide", range: ANY_64, bits: 65, isBoxed: true };

const WORDS: Record<string, string> = { "&": "and", "|": "or", "^": "xor", "<<": "shl", ">>": "shr", "/": "div", "%": "mod" }; // prettier-ignore
const WIDE_HELPERS: Record<string, string> = {
  "+": "ksAdd", "-": "ksSubtract", "*": "ksMultiply", "/": "ksWideDiv", "%": "ksWideMod",
  "&": "ksAnd", "|": "ksOr", "^": "ksXor", "<<": "ksWideShl", ">>": "ksWideShr",
}; // prettier-ignore

const isSigned = ({ range }: NumberType) => range.min < 0n;
const isIn = ({ range }: Operand, type: NumberType) => range !== undefined && holds(type.range, range);
const isBadCount = (count: Operand, type: NumberType) => mayShiftTooFar(count, type) || mayRoundUp([count]);
/** A literal without a suffix takes the type of the other operand. */
const isUntyped = ({ typed, type }: Operand) =>
  type === INT &&
  isLiteral(typed) &&
  typed.operands.every(({ operands }) => operands.length === 0) &&
  typed.operands.length < 2;

/** Nim widens an operand within its own sign, and converts nothing else. */
function common(a: Operand, b: Operand): NumberType | undefined {
  if (a.type === b.type) return a.type;
  if (isUntyped(a) && isIn(a, b.type)) return b.type;
  if (isUntyped(b) && isIn(b, a.type)) return a.type;
  if ([a, b].some(({ type }) => type === INT || type.isFloat) || isSigned(a.type) !== isSigned(b.type))
    return undefined;
  return a.type.bits > b.type.bits ? a.type : b.type;
}

function official(operator: string, operands: Operand[]): NumberType | undefined {
  const [a, b] = operands as [Operand, Operand | undefined];
  if (operator === "?:") return a.type === b?.type ? a.type : undefined;
  if (operands.some(({ type }) => type === WIDE)) return undefined;
  // The compiler writes `~1` as `not1`.
  if (!b)
    return (operator === "~" ? a.typed.expression.kind !== "int" : isSigned(a.type)) ? a.type : undefined;
  switch (operator) {
    case "as":
      return b.type;
    case "<<":
    case ">>":
      // A shift binds as tightly as a product, which the compiler does not know.
      return isBadCount(b, a.type) || b.typed.expression.kind === "operation" ? undefined : a.type;
    case "%":
      // The runtime's `%%%` computes in the divisor's type, and negates it.
      return isSigned(b.type) && a.range && b.range ? b.type : undefined;
    case "/":
      return a.range && b.range ? common(a, b) : undefined;
    default:
      return common(a, b);
  }
}

function literal(value: bigint, type: NumberType): string {
  const isSmall = holds(signed(32), exactly(value));
  if (type === WIDE) return `ksWide(${isSmall ? value : literal(value, value < 0n ? I64 : U64)})`;
  if (type === INT) return isSmall ? String(value) : `${builtIn("int")}(${literal(value, I64)})`;
  return `${value}'${isSigned(type) ? "i" : "u"}${type.bits}`;
}

function convert(term: Term, to: NumberType, place?: Place): string {
  const { code, type, range } = term;
  const name = builtIn(to.name);
  // The compiler's own conversion stands around a value in these places.
  const isConverted = place === "member" || place === "item" || place === "argument";
  if (type === to) return code;
  if (to === WIDE) return isConverted ? code : `ksWide(${code})`;
  if (type === WIDE) {
    if (to.isFloat) return `toFloat(${code})`;
    if (to === U64) return place ? `toUint64(${code})` : `${grouped(code)}.bits`;
    return convert({ ...term, type: I64, code: `toInt64(${code})`, range: range && signed(64) }, to, place);
  }
  if (range && !isIn(term, type) && isSigned(to)) return `cast[${name}](${code})`;
  // A conversion to an unsigned type reports nothing.
  if (range && place && !isIn(term, to) && !isSigned(to)) return `ksExact(${code}, ${name})`;
  return isConverted ? code : `${name}(${code})`;
}

function operate(operator: string, terms: Term[], type: NumberType): string {
  const [a, b] = terms as [Term, Term | undefined];
  const left = converted(dialect, a, type);
  if (!b && type === WIDE) return `ksSubtract(ksWide(${operator === "~" ? -1 : 0}), ${left})`;
  if (!b)
    return operator === "~"
      ? `not ${grouped(left)}`
      : type === U64
        ? `0'u64 - ${grouped(left)}`
        : applied("-", [left]);
  const isShift = operator === "<<" || operator === ">>";
  const right = converted(dialect, b, !isShift ? type : b.type === WIDE ? I64 : b.type);
  const by = (helper: string | undefined) => `${helper}(${left}, ${right})`;
  // Nim's `>` looks for `<` where `read` is called, which may be a module that does not see this one's.
  if (type === WIDE && /^>=?$/.test(operator)) return applied(operator.replace(">", "<"), [right, left]);
  if (COMPARISONS.has(operator)) return applied(operator, [left, right]);
  if (type === WIDE) return by(WIDE_HELPERS[operator]);
  if (type.isFloat) return operator === "%" ? by("ksFloatMod") : applied(operator, [left, right]);
  if (isShift && isBadCount(b, type)) return by(operator === "<<" ? "ksShl" : "ksShr");
  if ((operator === "/" || operator === "%") && mayRoundUp(terms))
    return by(operator === "/" ? "ksDiv" : "ksMod");
  return applied(WORDS[operator] ?? operator, [left, right]);
}

/** Nim's `int` is taken to have 64 bits. Signed overflow raises a defect, and unsigned overflow wraps. */
export const dialect: Dialect = {
  types: {
    ...{ u1: unsignedType(8), u2: unsignedType(16), u4: unsignedType(32), u8: U64, bits: U64 },
    ...{ s1: signedType(8), s2: signedType(16), s4: signedType(32), s8: I64, computed: INT },
    ...{ f4: machineFloat("float32", 32), f8: F64, wide: WIDE },
  },
  memberTypes: ["computed", "u8"],
  widths: [INT, I64, U64, WIDE],
  wrapping: U64,
  leafType(typed) {
    const { type, method, expression } = typed;
    if (type.kind !== "int") return undefined;
    if (method === "enum.to_i") return type.range.min >= 0n && !holds(INT.range, type.range) ? U64 : INT;
    if (!isLiteral(typed) && !("name" in expression && expression.name === "_sizeof")) return undefined;
    return holds(signed(32), type.range) ? INT : holds(I64.range, type.range) ? I64 : U64;
  },
  official,
  literal,
  convert,
  operate,
  // `intToStr` takes an `int` and negates it.
  toText: (operand) =>
    operand.range &&
    holds({ min: -INT.range.max, max: INT.range.max }, operand.range) &&
    operand.type !== WIDE
      ? undefined
      : (code) => `($${grouped(code)})`,
};
