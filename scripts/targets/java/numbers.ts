import { machineFloat, machineInteger, type NumberType } from "../../model/numbers/dialect.js";
import { ANY_64 } from "../../model/typing/range.js";
import { operatorOf, type Typed } from "../../model/typing/typed.js";

export const BYTE = machineInteger("byte", 8, true);
export const SHORT = machineInteger("short", 16, true);
export const INT = machineInteger("int", 32, true);
export const LONG = machineInteger("long", 64, true);
/** A `long` that holds the bits of an unsigned number. */
export const ULONG = machineInteger("long", 64, false);
export const BIG: NumberType = { name: "java.math.BigInteger", range: ANY_64, bits: 65, isBoxed: true };
export const FLOAT = machineFloat("float", 32);
export const DOUBLE = machineFloat("double", 64);
/** An item of a byte array, which takes a small constant with no cast. */
export const BYTE_ITEM = machineInteger("byte", 8, true);

/** An `int` that is an error where the value does not fit. */
export const CHECKED_INT = machineInteger("int", 32, true);

export const TYPES = {
  ...{ u1: INT, u2: INT, u4: LONG, u8: ULONG, s1: BYTE, s2: SHORT, s4: INT, s8: LONG },
  ...{ computed: INT, bits: LONG, wide: BIG, f4: FLOAT, f8: DOUBLE },
};

/** Whether the code of a number may be an object such as `Integer`, which `==` and casts treat otherwise. */
export function mayBeObject(typed: Typed): boolean {
  const { expression, member, method, mayBeAbsent, operands } = typed;
  if (member) return member.role === "instance" || Boolean(mayBeAbsent);
  if (method) return method === "enum.to_i" || (method.startsWith("array.") && method !== "array.size");
  if (operatorOf(typed) === "?:") return operands.slice(1).every(mayBeObject);
  return expression.kind === "name" && expression.name === "_internal";
}
