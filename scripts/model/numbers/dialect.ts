import type { Bounds } from "../typing/methods.js";
import { holds, SAFE, signed, unsigned, type Range } from "../typing/range.js";
import type { Typed } from "../typing/typed.js";

/** A type of number in a language. */
export interface NumberType {
  name: string;
  /** The integers that it holds exactly. */
  range: Range;
  bits: number;
  isFloat?: true;
  /** `+`, `-`, `*` and `<<` keep the low bits of a result that does not fit, and report nothing. */
  wraps?: true;
  /** The runtime does not take it as a size, a position or an index. */
  isBoxed?: true;
}

/**
 * The types that the compiler declares. `computed` is that of all arithmetic, and `bits` that of a bit field of
 * under 64 bits. `wide` is this project's, for a value that may be negative and may also reach 2^63.
 */
export type Declared = `${"u" | "s"}${1 | 2 | 4 | 8}` | "f4" | "f8" | "computed" | "bits" | "wide";

/** A number in an expression, as the language sees it. */
export interface Operand {
  /** Where this does not hold `range`, only the low 64 bits of the value matter. */
  type: NumberType;
  /** Undefined for a float. */
  range: Range | undefined;
  typed: Typed;
}

export interface Term extends Operand {
  code: string;
}

/** The types that the compiler believes numbers to have, for a language whose official code casts to them. */
export interface CompilerTypes {
  of(typed: Typed): Declared;
  /** The type that it finds for two numbers together; undefined where it takes them for the same. */
  combined(a: Typed, b: Typed): Declared | undefined;
}

/** Where a converted number goes. A language may convert by itself in some of these places. */
export type Place = "member" | "argument" | "item" | "branch" | "other";

/** What one language's numbers do. Everything else about arithmetic is decided for it, from the ranges. */
export interface Dialect {
  bounds?: Partial<Bounds>;
  types: Record<Declared, NumberType>;
  /** An item of a byte array, where it is not that of `u1`. */
  byte?: NumberType;
  /** What a member may be declared as when its own type is too small, narrowest first. `wide` comes last. */
  memberTypes: Declared[];
  /** The types to compute in, narrowest first. The last holds every value of 64 bits, signed or unsigned. */
  widths: NumberType[];
  /** A type of 64 bits in which `operate` can give the low bits of any sum, product or bit operation. */
  wrapping?: NumberType;
  /** The operators whose official code is right for any signs (`/`, `%`) and any count (`>>`). */
  unconditional?: string[];
  /** Its subscripts count a negative index from the end. */
  countsFromEnd?: true;
  /** The type of the official code for a literal, a member or a method, where it is not the declared one. */
  leafType?(typed: Typed, declared: NumberType): NumberType | undefined;
  /**
   * The type in which the official code for an operator computes or compares, after the language's own
   * conversions. Undefined where that code does not compile, or is wrong for a reason that ranges do not show.
   * The operators are the spec's, `?:` with its two branches, and `as` with the value and the type it names.
   */
  official(operator: string, operands: Operand[], compiler: CompilerTypes): NumberType | undefined;
  /** Whether the official code gives the best that can be stored, though no further step may build on it. */
  isRightAtEnd?(operator: string, operands: Operand[]): boolean;
  /** A value that `type` holds. */
  literal(value: bigint, type: NumberType): string;
  /** Keeps the low bits of a value that `to` does not hold. With no `place`, the result must be of that type. */
  convert(term: Term, to: NumberType, place?: Place): string;
  /**
   * Applies an operator in `type`, with `/` and `%` rounding down. It converts the terms itself, with
   * `converted`; a shift's count may stay as it is. With `wraps`, the terms and the result may overflow.
   */
  operate(operator: string, terms: Term[], type: NumberType, wraps: boolean): string;
  /** Writes an integer in decimal, where the official `to_s` does not. */
  toText?(operand: Operand): ((code: string) => string) | undefined;
}

/** An integer type of a machine. */
export const machineInteger = (name: string, bits: number, isSigned: boolean, wraps = true): NumberType => ({
  name,
  bits,
  range: (isSigned ? signed : unsigned)(bits),
  ...(wraps && { wraps }),
});

/** A float of 32 or 64 bits. */
export const machineFloat = (name: string, bits: 32 | 64): NumberType => ({
  name,
  bits,
  range: bits === 64 ? SAFE : signed(25),
  isFloat: true,
});

/** The type that a member needs: its own where that holds its range. */
export function storedType({ types, memberTypes }: Dialect, declared: Declared, range: Range): Declared {
  return [declared, ...memberTypes].find((name) => holds(types[name].range, range)) ?? "wide";
}

const isNegative = ({ range }: Operand) => !range || range.min < 0n;

/** Whether rounding a quotient towards zero may differ from rounding it down. */
export const mayRoundUp = (operands: Operand[]): boolean => operands.some(isNegative);

/** Whether a shift's count may reach the width of a type, which many languages take modulo that width. */
export const mayShiftTooFar = (count: Operand | undefined, { bits }: NumberType): boolean =>
  (count?.range?.max ?? 0n) >= bits;
