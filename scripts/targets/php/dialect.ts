import { applied } from "../../model/numbers/code.js";
import { machineInteger } from "../../model/numbers/dialect.js";
import {
  BITS,
  INTEGER,
  signedDialect,
  THROUGH_FLOAT,
  wrappingType,
  type SignedLanguage,
} from "../../model/numbers/signed.js";

/** A sum or a product that does not fit becomes a float. */
const OVERFLOWING = machineInteger("integer", 64, true, false);

const WRAPPING: Record<string, string> = { "+": "ksy_add", "-": "ksy_subtract", "*": "ksy_multiply" };

export const integers: SignedLanguage = {
  prefix: "ksy_",
  toText: "strval",
  toNumber: "floatval",
  unconditional: ["%", ">>"],
  strictness: "=",
  reference: (helper) => `'${helper}'`,
  literal(value) {
    const bits = BigInt.asIntN(64, value);
    return bits === INTEGER.range.min ? "PHP_INT_MIN" : String(bits);
  },
  official(operator, operands, isFloat) {
    // `%` cuts floats to integers.
    if (isFloat) return operator === "%" ? undefined : INTEGER;
    if (operator === "/" || operator === "%") return THROUGH_FLOAT;
    if (operator === ">>") return INTEGER;
    return operator in WRAPPING ? OVERFLOWING : wrappingType(operator, operands);
  },
  operate(operator, codes, type, wraps) {
    const call = (helper: string) => `${helper}(${codes.length === 1 ? "0, " : ""}${codes.join(", ")})`;
    if (operator === "%") return call("ksy_modulo");
    if (type.isFloat) return applied(operator, codes);
    if (operator === "/") return call("ksy_divide");
    if (operator === ">>" && type === BITS) return call("ksy_shift_unsigned");
    const helper = WRAPPING[operator];
    return helper && (wraps || type === BITS) ? call(helper) : undefined;
  },
};

export const dialect = signedDialect(integers);
