import { machineFloat, machineInteger, type NumberType } from "../../model/numbers/dialect.js";
import { ANY_64, COUNT, holds, type Range } from "../../model/typing/range.js";
import { rangeIn, type ValueType } from "../../model/typing/value-type.js";

/** Overflow panics in a debug build, so no type counts as wrapping. */
const integer = (bits: number, isSigned: boolean, name = `${isSigned ? "i" : "u"}${bits}`) =>
  machineInteger(name, bits, isSigned, false);

export const [U8, U16, U32, U64] = [
  integer(8, false),
  integer(16, false),
  integer(32, false),
  integer(64, false),
];
export const [I8, I16, I32, I64] = [
  integer(8, true),
  integer(16, true),
  integer(32, true),
  integer(64, true),
];
export const [I128, USIZE] = [integer(128, true), integer(64, false, "usize")];
export const [F32, F64] = [machineFloat("f32", 32), machineFloat("f64", 64)];

/** A literal takes the type of its place, or else `i32`, and does not compile where that cannot hold it. */
export const LITERAL: NumberType = { name: "{integer}", range: ANY_64, bits: 128 };
/** `_index` has the type of its loop's count, whichever that is, so it is always cast. */
export const INDEX: NumberType = { name: "{index}", range: COUNT, bits: 32 };

export const WIDTHS = [I32, I64, U64, I128];

/** `preferred` where that holds the range, and else the narrowest type that does. */
export const holding = (range: Range | undefined, preferred = I32): NumberType =>
  !range || preferred.isFloat
    ? preferred
    : ([preferred, ...WIDTHS].find((type) => holds(type.range, range)) ?? I128);

/** What the accessor of a switch between numbers gives. The official one always gives a `usize`. */
export const accessorType = (type: ValueType): NumberType =>
  type.kind === "float"
    ? F64
    : holding(rangeIn(type), holds(USIZE.range, rangeIn(type) ?? ANY_64) ? USIZE : I64);
