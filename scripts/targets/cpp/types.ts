import { machineFloat, machineInteger, type NumberType } from "../../model/numbers/dialect.js";
import { ANY_64, holds, type Range } from "../../model/typing/range.js";

// Only unsigned arithmetic wraps. Signed overflow is undefined.
const signed = (bits: number) => machineInteger(`int${bits}_t`, bits, true, false);
const unsigned = (bits: number) => machineInteger(`uint${bits}_t`, bits, false, bits >= 32);

export const [S8, S16, S32, S64] = [signed(8), signed(16), signed(32), signed(64)];
export const [U8, U16, U32, U64] = [unsigned(8), unsigned(16), unsigned(32), unsigned(64)];
export const [FLOAT, DOUBLE] = [machineFloat("float", 32), machineFloat("double", 64)];
export const WIDE: NumberType = { name: "ksy_wide", range: ANY_64, bits: 65, isBoxed: true };
/** A `size_t`, or the `unsigned long` of a literal from 2^31. It has 32 or 64 bits, as the platform has it. */
export const SIZE = machineInteger("std::size_t", 32, false, false);
/** That together with an `int64_t`, which is signed only where `SIZE` has 32 bits. */
const SIZE_OR_S64: NumberType = { ...S64, range: { min: 0n, max: S64.range.max } };

export const INTEGERS = [S32, U32, S64, U64];
const RANKS = [S32, U32, SIZE, S64, SIZE_OR_S64, U64, FLOAT, DOUBLE];

/** The usual arithmetic conversions. */
export function commonType(...types: NumberType[]): NumberType {
  const highest = RANKS.findLast((rank) => types.includes(rank)) ?? S32;
  return highest === S64 && types.includes(SIZE) ? SIZE_OR_S64 : highest;
}

export const narrowest = (range: Range): NumberType =>
  INTEGERS.find((type) => holds(type.range, range)) ?? S64;
