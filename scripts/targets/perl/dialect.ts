import { applied } from "../../model/numbers/code.js";
import {
  machineFloat,
  type Dialect,
  type NumberType,
  type Operand,
  type Term,
} from "../../model/numbers/dialect.js";
import { ANY_64, holds, SAFE, signed, unsigned } from "../../model/typing/range.js";

/** A scalar changes between signed and unsigned by itself, so `+`, `-`, `*`, `%` and comparisons are exact. */
const INTEGER: NumberType = { name: "integer", range: ANY_64, bits: 65 };
/** What the bit operators take their operands and results for. */
const UNSIGNED: NumberType = { name: "integer", range: unsigned(64), bits: 64 };
/** The official `/` goes through a float. */
const THROUGH_FLOAT: NumberType = { name: "integer", range: SAFE, bits: 64 };
const FLOAT = machineFloat("float", 64);

const BIT_OPERATORS = new Set(["&", "|", "^", "~", "<<", ">>"]);
const HELPERS: Record<string, string> = {
  "/": "_divide",
  "&": "_and",
  "|": "_or",
  "^": "_xor",
  ">>": "_shift_right",
};

function official(operator: string, operands: Operand[]): NumberType | undefined {
  if (operator === "as") return operands[0]?.type;
  // `%` cuts floats to integers.
  if (operands.some(({ type }) => type.isFloat)) return operator === "%" ? undefined : FLOAT;
  if (operator === "/") return THROUGH_FLOAT;
  return BIT_OPERATORS.has(operator) ? UNSIGNED : INTEGER;
}

function operate(operator: string, terms: Term[], type: NumberType): string {
  const codes = terms.map(({ code }) => code);
  const [left = "", right = ""] = codes;
  if (type.isFloat) return operator === "%" ? `_modulo(${left}, ${right})` : applied(operator, codes);
  if (operator === "~") return applied("-", ["-1", left]);
  if (operator === "<<" && (terms[0]?.range?.min ?? 0n) < 0n)
    return applied("*", [left, applied("<<", ["1", right])]);
  const helper = HELPERS[operator];
  return helper ? `${helper}(${left}, ${right})` : applied(operator, codes);
}

export const dialect: Dialect = {
  bounds: { converted: ANY_64 },
  types: {
    ...{ u1: INTEGER, u2: INTEGER, u4: INTEGER, u8: INTEGER, computed: INTEGER, bits: INTEGER },
    ...{ s1: INTEGER, s2: INTEGER, s4: INTEGER, s8: INTEGER, wide: INTEGER, f4: FLOAT, f8: FLOAT },
  },
  memberTypes: [],
  widths: [INTEGER],
  unconditional: ["%", ">>"],
  countsFromEnd: true,
  official,
  literal: (value) => String(value),
  convert: ({ code }) => code,
  operate,
  toText: ({ range }) => (range && holds(signed(64), range) ? undefined : (code) => `sprintf('%s', ${code})`),
};
