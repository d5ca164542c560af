import { ANY_64, floorDivide, type Range } from "../../model/typing/range.js";
import { integers } from "../runtime/integers.js";
import type { Byte } from "./memory.js";
import { decodeText, encodeText } from "./text.js";

/** An integer is a bigint, and a float a number. */
export type Scalar = bigint | number | boolean | string | Uint8Array;

/** A value that is stored in bytes, which may still change. */
export interface Leaf {
  kind: "leaf";
  bytes(): Byte[];
  /** Undefined where the bytes are no value of its type. */
  read(): Scalar | undefined;
  /** What could be stored in place of a wanted value, best first. */
  nearest(value: Scalar): Scalar[];
  write(value: Scalar): boolean;
}

export interface Operation {
  kind: "operation";
  /** One of the spec's operators, `?:`, or the name of a method. */
  operator: string;
  operands: Term[];
  /** The last result, and the version of the memory that gave it. */
  value?: Scalar | undefined;
  version?: number;
}

/** A value as a formula of the file's bytes. */
export type Term = { kind: "constant"; value: Scalar } | Leaf | Operation;

export const constant = (value: Scalar): Term => ({ kind: "constant", value });

export const whole = (value: number): Term => constant(BigInt(value));

/** An operation, or its result where no byte can change that. */
export function operation(operator: string, ...operands: Term[]): Term {
  const values = operands.flatMap((each) => (each.kind === "constant" ? [each.value] : []));
  const value = values.length === operands.length ? compute(operator, values, ANY_64) : undefined;
  return value === undefined ? { kind: "operation", operator, operands } : constant(value);
}

/** The stored values that a term depends on. */
export function leavesOf(term: Term): Leaf[] {
  const seen = new Set([term]);
  for (const each of seen) if (each.kind === "operation") for (const inner of each.operands) seen.add(inner);
  return [...seen].filter((each) => each.kind === "leaf");
}

export const isSame = (a: Scalar | undefined, b: Scalar | undefined): boolean =>
  a instanceof Uint8Array && b instanceof Uint8Array ? Buffer.compare(a, b) === 0 : Object.is(a, b);

const LONGEST_SHIFT = 63n;
const isShift = (count: bigint) => count >= 0n && count <= LONGEST_SHIFT;

const ON_INTEGERS: Record<string, (a: bigint, b: bigint) => bigint | undefined> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b === 0n ? undefined : floorDivide(a, b)),
  "%": (a, b) => (b === 0n ? undefined : a - floorDivide(a, b) * b),
  "<<": (a, b) => (isShift(b) ? a << b : undefined),
  ">>": (a, b) => (isShift(b) ? a >> b : undefined),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
};

const ON_FLOATS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": integers.floatMod,
};

/** What each comparison says of the sign of `a - b`. */
export const COMPARISONS: Record<string, (sign: number) => boolean> = {
  "==": (sign) => sign === 0,
  "!=": (sign) => sign !== 0,
  "<": (sign) => sign < 0,
  "<=": (sign) => sign <= 0,
  ">": (sign) => sign > 0,
  ">=": (sign) => sign >= 0,
};

function signOf(a: Scalar, b: Scalar): number {
  if (a instanceof Uint8Array && b instanceof Uint8Array) return Buffer.compare(a, b);
  return a < b ? -1 : a > b ? 1 : a >= b ? 0 : NaN;
}

/** Applies an operator or a method. Undefined where a parser would fail, or an integer is beyond `limit`. */
export function compute(operator: string, values: Scalar[], { min, max }: Range): Scalar | undefined {
  const isBeyond = (value: Scalar | undefined) => typeof value === "bigint" && (value < min || value > max);
  const result = values.some(isBeyond) ? undefined : apply(operator, values);
  return isBeyond(result) || (typeof result === "number" && !Number.isFinite(result)) ? undefined : result;
}

function apply(operator: string, [a = 0n, b = 0n, c = 0n]: Scalar[]): Scalar | undefined {
  const compare = COMPARISONS[operator];
  if (compare) return compare(signOf(a, b));
  if (operator in ON_INTEGERS) {
    if (typeof a === "bigint" && typeof b === "bigint") return ON_INTEGERS[operator]?.(a, b);
    return typeof a === "string" ? a + String(b) : ON_FLOATS[operator]?.(Number(a), Number(b));
  }
  if (operator === "?:") return a ? b : c;
  if (typeof a === "string") return ofText(operator, a, b, c);
  if (a instanceof Uint8Array) return ofBytes(operator, a, b);
  if (operator === "to_s") return String(a);
  return operator === "to_i" && Number.isFinite(Number(a)) ? BigInt(Math.trunc(Number(a))) : undefined;
}

function ofText(method: string, text: string, b: Scalar, c: Scalar): Scalar | undefined {
  const characters = [...text];
  switch (method) {
    case "length":
      return BigInt(characters.length);
    case "reverse":
      return characters.reverse().join("");
    case "substring":
      return Number(b) >= 0 && b <= c && Number(c) <= characters.length
        ? characters.slice(Number(b), Number(c)).join("")
        : undefined;
    case "to_b":
      return encodeText(text, String(b));
    case "to_i": {
      // Languages differ on spaces and prefixes, so only plain digits count.
      const digits = characters.slice(text.startsWith("-") ? 1 : 0).map((each) => parseInt(each, Number(b)));
      if (digits.length === 0 || digits.some(Number.isNaN)) return undefined;
      const size = digits.reduce((sum, digit) => sum * BigInt(Number(b)) + BigInt(digit), 0n);
      return text.startsWith("-") ? -size : size;
    }
    default:
      return undefined;
  }
}

function ofBytes(method: string, bytes: Uint8Array, b: Scalar): Scalar | undefined {
  if (method === "length" || method === "size") return BigInt(bytes.length);
  if (method === "to_s") return decodeText(bytes, String(b));
  if (method === "index_of" && b instanceof Uint8Array) return BigInt(Buffer.from(bytes).indexOf(b));
  if (method === "append") return Uint8Array.of(...bytes, Number(b));
  const ordered = method === "min" || method === "max" ? bytes.toSorted() : bytes;
  const byte =
    method === "item" ? ordered[Number(b)] : ordered.at(method === "last" || method === "max" ? -1 : 0);
  return byte === undefined ? undefined : BigInt(byte);
}
