// For a language whose only integers have 64 bits and a sign.
import { ANY_64, clamp, holds, rangeOf, SAFE, signed, unsigned, type Range } from "../typing/range.js";
import { COMPARISONS } from "../typing/typed.js";
import { applied, converted } from "./code.js";
import { machineFloat, machineInteger, type Dialect, type NumberType, type Operand } from "./dialect.js";

export const INTEGER = machineInteger("integer", 64, true);
/** A value from 2^63 is held as its bits, which look negative. */
export const BITS = machineInteger("bits", 64, false);
/** A value from 2^63 is held as its decimal digits, and any other as a plain integer. */
export const WIDE: NumberType = { name: "wide", range: ANY_64, bits: 65, isBoxed: true };
/** The result of an official `/` or `%` that goes through a float. */
export const THROUGH_FLOAT: NumberType = { name: "integer", range: SAFE, bits: 64 };
/** A size, a position or a count. Converting to it fails on anything that looks negative. */
export const NATURAL: NumberType = { name: "natural", range: unsigned(63), bits: 64 };
const FLOAT = machineFloat("float", 64);

/** How the values of a range are held. */
export const typeFor = (range: Range): NumberType =>
  [INTEGER, BITS].find((type) => holds(type.range, range)) ?? WIDE;

/** How an operand is held. Below 2^63 all three types of integer look the same. */
export function heldAs({ type, typed }: Operand): NumberType {
  if (type.isFloat) return FLOAT;
  const isLow = typed.type.kind === "int" && holds(signed(64), typed.type.range);
  return isLow || (type !== BITS && type !== WIDE) ? INTEGER : type;
}

/** The type in which an operator that keeps the low bits gives its result. */
export function wrappingType(operator: string, operands: Operand[]): NumberType {
  const [a = ANY_64, b] = operands.map(({ range }) => range);
  return typeFor(clamp(rangeOf(operator, a, b), ANY_64)) === BITS ? BITS : INTEGER;
}

/** What is left for the language to say. */
export interface SignedLanguage {
  /** The start of its helpers' names. */
  prefix: string;
  /** Its functions that make text of an integer, and a number of digits. */
  toText: string;
  toNumber: string;
  unconditional: string[];
  /** The operators that it writes in another way than a spec does. */
  spellings?: Record<string, string>;
  /** What follows `==` and `!=` to keep them from converting their operands. */
  strictness: string;
  /** A helper as an argument of another. */
  reference: (helper: string) => string;
  /** A value of `INTEGER` or `BITS`. */
  literal(value: bigint): string;
  /** As in `Dialect`, for arithmetic on integers none of which is `WIDE`, and on floats. */
  official(operator: string, operands: Operand[], isFloat: boolean): NumberType | undefined;
  /** Applies an operator in `INTEGER`, `BITS` or a float. Undefined where the plain operator does that. */
  operate(operator: string, codes: string[], type: NumberType, wraps: boolean): string | undefined;
}

function official(language: SignedLanguage, operator: string, operands: Operand[]): NumberType | undefined {
  if (operator === "as") return operands[0]?.type;
  const held = new Set(operands.map(heldAs));
  if (held.has(FLOAT))
    return held.has(BITS) || held.has(WIDE)
      ? undefined
      : language.official(operator, operands, true) && FLOAT;
  if (held.has(WIDE)) return operator === "?:" && !held.has(BITS) ? WIDE : undefined;
  if (["==", "!=", "?:"].includes(operator)) return held.has(BITS) ? BITS : INTEGER;
  return COMPARISONS.has(operator) ? INTEGER : language.official(operator, operands, false);
}

/**
 * The dialect of such a language. Its helpers are `wide`, `bits` and `natural`, which convert, `compare` and `exact` for
 * `WIDE`, and `compare_unsigned`, `divide_unsigned` and `modulo_unsigned` for `BITS`.
 */
export function signedDialect(language: SignedLanguage): Dialect {
  const helper = (name: string, ...args: string[]) => `${language.prefix}${name}(${args.join(", ")})`;
  const plain = (operator: string, codes: string[]) =>
    applied(language.spellings?.[operator] ?? operator, codes);
  const dialect: Dialect = {
    bounds: { converted: ANY_64 },
    types: {
      ...{ u1: INTEGER, u2: INTEGER, u4: INTEGER, s1: INTEGER, s2: INTEGER, s4: INTEGER, s8: INTEGER },
      ...{ computed: INTEGER, bits: INTEGER, u8: BITS, wide: WIDE, f4: FLOAT, f8: FLOAT },
    },
    memberTypes: ["s8", "u8"],
    widths: [INTEGER, BITS, WIDE],
    wrapping: INTEGER,
    unconditional: language.unconditional,
    leafType: ({ type }) => (type.kind === "int" ? typeFor(type.range) : undefined),
    official: (operator, operands) => official(language, operator, operands),
    literal: (value, type) =>
      type === WIDE && value > INTEGER.range.max ? `"${value}"` : language.literal(value),
    convert(term, to) {
      const from = heldAs(term);
      if (to === NATURAL) return helper("natural", dialect.convert(term, INTEGER));
      if (from === INTEGER || from === FLOAT || from === to) return term.code;
      if (to !== WIDE && to !== FLOAT) return from === WIDE ? helper("bits", term.code) : term.code;
      const wide = from === BITS ? helper("wide", term.code) : term.code;
      return to === WIDE ? wide : `${language.toNumber}(${wide})`;
    },
    operate(operator, terms, type, wraps) {
      const isShift = operator === "<<" || operator === ">>";
      const codes = terms.map((term, index) => converted(dialect, term, isShift && index ? INTEGER : type));
      const [a = "", b] = codes;
      if (type === WIDE) {
        // Each value has one form, and one that is absent equals none.
        if (operator === "==" || operator === "!=") return plain(operator + language.strictness, codes);
        if (COMPARISONS.has(operator)) return plain(operator, [helper("compare", ...codes), "0"]);
        return b === undefined
          ? helper("exact", operator === "~" ? "-1" : "0", '"-"', a)
          : helper("exact", a, `"${operator}"`, b);
      }
      if (type === BITS && /^[<>]=?$/.test(operator))
        return `${helper("compare_unsigned", ...codes)} ${operator} 0`;
      if (type === BITS && operator === "/") return helper("divide_unsigned", ...codes);
      if (type === BITS && operator === "%") return helper("modulo_unsigned", ...codes);
      return language.operate(operator, codes, type, wraps) ?? plain(operator, codes);
    },
    toText: (operand) =>
      heldAs(operand) === BITS ? (code) => `${language.toText}(${helper("wide", code)})` : undefined,
  };
  return dialect;
}
