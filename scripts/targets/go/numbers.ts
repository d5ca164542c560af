import { machineFloat, machineInteger, type NumberType } from "../../model/numbers/dialect.js";
import { ANY_64, signed, unsigned } from "../../model/typing/range.js";

/** `int` is taken to have 64 bits, as the guide says. */
export const INT = machineInteger("int", 64, true);
export const INT64 = machineInteger("int64", 64, true);
export const UINT64 = machineInteger("uint64", 64, false);
export const FLOAT64 = machineFloat("float64", 64);
/** It holds an `int64` or, from 2^63, a `uint64`. Helpers compute with it. */
export const WIDE: NumberType = { name: "interface{}", range: ANY_64, bits: 65, isBoxed: true };

/** A constant with no type takes that of its place. */
export const UNTYPED: NumberType = { name: "int", range: signed(64), bits: 64 };
export const UNTYPED_FLOAT = machineFloat("float64", 64);

/** The official `to_i` leaves an enum in its own type, which may be an `int` or a `uint64` underneath. */
export const ENUM: NumberType = { name: "", range: unsigned(63), bits: 64 };
/** The same for a number that not both of those hold. It is always converted. */
export const ENUM_BITS: NumberType = { name: "", range: ANY_64, bits: 64 };

const sized = (bits: number, isSigned: boolean) =>
  machineInteger(`${isSigned ? "" : "u"}int${bits}`, bits, isSigned);

export const TYPES = {
  ...{ u1: sized(8, false), u2: sized(16, false), u4: sized(32, false), u8: UINT64, bits: UINT64 },
  ...{ s1: sized(8, true), s2: sized(16, true), s4: sized(32, true), s8: INT64, computed: INT },
  ...{ f4: machineFloat("float32", 32), f8: FLOAT64, wide: WIDE },
};
