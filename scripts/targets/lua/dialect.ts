import {
  BITS,
  INTEGER,
  signedDialect,
  THROUGH_FLOAT,
  wrappingType,
  type SignedLanguage,
} from "../../model/numbers/signed.js";
import { applied } from "../../model/numbers/code.js";
import { exactly, holds } from "../../model/typing/range.js";

export const integers: SignedLanguage = {
  prefix: "_",
  toText: "tostring",
  toNumber: "tonumber",
  unconditional: ["/", "%", ">>"],
  spellings: { "^": "~", "!=": "~=" },
  strictness: "",
  reference: (helper) => helper,
  literal(value) {
    if (value === INTEGER.range.min) return "math.mininteger";
    return value > INTEGER.range.max ? `0x${value.toString(16)}` : String(value);
  },
  official(operator, operands, isFloat) {
    if (isFloat || operator === "%") return INTEGER;
    // `>>` fills with zeros.
    if (operator === ">>") return BITS;
    if (operator !== "/") return wrappingType(operator, operands);
    // Dividing by zero in floats is no error.
    const divisor = operands[1]?.range;
    return divisor && !holds(divisor, exactly(0n)) ? THROUGH_FLOAT : undefined;
  },
  operate(operator, codes, type) {
    if (type.isFloat) return undefined;
    if (operator === "/") return applied("//", codes);
    return operator === ">>" && type === INTEGER ? `_shift_signed(${codes.join(", ")})` : undefined;
  },
};

export const dialect = signedDialect(integers);
