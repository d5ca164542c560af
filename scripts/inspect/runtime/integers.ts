import { limits } from "../../limits.js";
import { ReadError } from "../failure.js";
import { previewOf } from "../preview.js";
import { limitError } from "./budget.js";

/** A number wherever that is exact, so that equal integers are always `===`. */
export type Integer = number | bigint;

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LARGEST = 1n << BigInt(limits.integerBits);
const tooLarge = () => limitError("an integer has more bits than {}", limits.integerBits);

/** The one form of an integer. */
export function narrow(value: bigint): Integer {
  if (value >= -SAFE && value <= SAFE) return Number(value);
  if (value >= LARGEST || value <= -LARGEST) throw tooLarge();
  return value;
}

/** An absent field makes this throw a TypeError, where plain arithmetic would go on with NaN. */
const wide = BigInt;

function divisor(value: Integer): bigint {
  if (value === 0) throw new ReadError("data", "an expression divides by zero");
  return wide(value);
}

function shift(value: Integer): bigint {
  if (value < 0) throw new ReadError("data", `an expression shifts by ${value} bits`);
  return wide(value);
}

function modulo(a: bigint, b: bigint): bigint {
  return ((a % b) + b) % b;
}

const { isSafeInteger } = Number;
const isSmall = (value: Integer): value is number => typeof value === "number" && (value | 0) === value;
const isUnsigned = (value: Integer): value is number => typeof value === "number" && value >>> 0 === value;

/**
 * The integer operators, under the compiler's names for them. They are exact and round down, as in the
 * Python and Ruby targets. Each tries plain numbers first.
 */
export const integers = {
  Add: (a: Integer, b: Integer): Integer =>
    typeof a === "number" && typeof b === "number" && isSafeInteger(a + b)
      ? a + b
      : narrow(wide(a) + wide(b)),
  Sub: (a: Integer, b: Integer): Integer =>
    typeof a === "number" && typeof b === "number" && isSafeInteger(a - b)
      ? a - b
      : narrow(wide(a) - wide(b)),
  Mult: (a: Integer, b: Integer): Integer =>
    typeof a === "number" && typeof b === "number" && isSafeInteger(a * b)
      ? a * b + 0 // Never -0.
      : narrow(wide(a) * wide(b)),
  Div: (a: Integer, b: Integer): Integer =>
    isUnsigned(a) && isUnsigned(b) && b > 0
      ? Math.floor(a / b)
      : narrow((wide(a) - modulo(wide(a), divisor(b))) / wide(b)),
  Mod: (a: Integer, b: Integer): Integer =>
    isUnsigned(a) && isUnsigned(b) && b > 0 ? a % b : narrow(modulo(wide(a), divisor(b))),
  BitAnd: (a: Integer, b: Integer): Integer =>
    isUnsigned(a) && isUnsigned(b) ? (a & b) >>> 0 : narrow(wide(a) & wide(b)),
  BitOr: (a: Integer, b: Integer): Integer =>
    isUnsigned(a) && isUnsigned(b) ? (a | b) >>> 0 : narrow(wide(a) | wide(b)),
  BitXor: (a: Integer, b: Integer): Integer =>
    isUnsigned(a) && isUnsigned(b) ? (a ^ b) >>> 0 : narrow(wide(a) ^ wide(b)),
  LShift(a: Integer, b: Integer): Integer {
    if (isSmall(a) && isUnsigned(b) && b < 22) return a * (1 << b);
    if (b > limits.integerBits) throw tooLarge();
    return narrow(wide(a) << shift(b));
  },
  RShift: (a: Integer, b: Integer): Integer =>
    isUnsigned(a) && isUnsigned(b) && b < 32 ? a >>> b : narrow(wide(a) >> shift(b)),
  /** A negative index counts from the end. */
  item<T>(list: ArrayLike<T>, index: Integer): T | undefined {
    if (!(index < list.length && index >= -list.length))
      throw new ReadError("data", `an expression uses item ${index} of only ${list.length}`);
    return list[index < 0 ? list.length + Number(index) : Number(index)];
  },
  toFloat: (value: Integer): number => Number(typeof value === "number" ? value : wide(value)),
  floatMod: (a: number, b: number): number => (a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b),
  fromFloat(value: number): Integer {
    if (!Number.isFinite(value)) throw new ReadError("data", `${value} is not an integer`);
    return narrow(BigInt(Math.trunc(value)));
  },
  fromText(text: string, radix: number): Integer {
    const digits = [...text.trim().replace(radix === 16 ? /^[-+]?(0x)?/i : /^[-+]?/, "")];
    if (digits.length === 0 || digits.some((digit) => Number.isNaN(parseInt(digit, radix))))
      throw new ReadError("data", `the text ${previewOf(text, 24)} is not a number`);
    const rounded = parseInt(text, radix);
    if (isSafeInteger(rounded)) return rounded + 0;
    if (!Number.isFinite(rounded)) throw tooLarge();
    const value = digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(parseInt(digit, radix)), 0n);
    return narrow(rounded < 0 ? -value : value);
  },
};
