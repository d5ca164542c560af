import { holds } from "../../../model/typing/range.js";
import { BITS, INTEGER, NATURAL, typeFor, WIDE, type SignedLanguage } from "../../../model/numbers/signed.js";
import { isDataType } from "../../bridge/data-types.js";
import { call, type Scala } from "../../bridge/scala.js";
import { typedOf } from "../model.js";
import { patch, repaired } from "../session.js";
import { declaredOf } from "./declared.js";
import type { Classes } from "./index.js";
import { ARITHMETIC, CONVERSION, translate, type NumberWriter } from "./writer.js";

const TO_INTEGER = {
  kind: "conversion",
  message: "`to_i` is exact up to 2^64, and refuses a string or a float that is no such number.",
};

const RANGE = {
  kind: "conversion",
  message: "A size, a position or a count that is out of range is an error.",
};

/** Runs `write`, in which a number is checked to be neither negative nor 2^63 or more, unless it cannot be. */
export function withNatural<T>(numbers: NumberWriter, compiler: Scala, number: Scala, write: () => T): T {
  const { type } = typedOf(call(compiler, "translator"), number);
  if (type.kind !== "int" || holds(NATURAL.range, type.range)) return write();
  return numbers.expecting([[number, { need: "signed", type: repaired(RANGE, NATURAL) }]], write);
}

/**
 * What `repairNumbers` leaves to do for a `signedDialect`: the places outside arithmetic where a number from
 * 2^63 is made or looked at. The helpers are `to_integer`, `truncate`, and `extreme`.
 */
export function repairSigned(
  numbers: NumberWriter,
  { compiler, translator }: Classes,
  { prefix, reference }: SignedLanguage,
): void {
  patch<[Scala, Scala, string, Scala]>(compiler, "parseExpr", (_, original, type, assigned, io, endian) => {
    const code = original(type, assigned, io, endian);
    const isWidened = declaredOf(type) === "u8" && declaredOf(assigned) === "wide";
    return isWidened ? repaired(CONVERSION, `${prefix}wide(${code})`) : code;
  });
  patch<[Scala, string, Scala, Scala], undefined>(
    compiler,
    "condRepeatExprHeader",
    (self, original, id, io, type, count) => {
      const { type: held } = typedOf(call(self, "translator"), count);
      const write = () => original(id, io, type, count);
      return held.kind === "int" && typeFor(held.range) === BITS
        ? withNatural(numbers, self, count, write)
        : write();
    },
  );
  patch<[Scala, Scala]>(translator, "strToInt", (self, _, text, radix) =>
    repaired(TO_INTEGER, `${prefix}to_integer(${translate(self, text)}, ${translate(self, radix)})`),
  );
  patch<[Scala]>(translator, "floatToInt", (self, _, value) =>
    repaired(TO_INTEGER, `${prefix}truncate(${translate(self, value)})`),
  );
  patch<[Scala, Scala]>(translator, "doCast", (_, original, value, type) =>
    isDataType(type, "FloatType")
      ? numbers.expecting([[value, { type: numbers.dialect.types.f8 }]], () => original(value, type))
      : original(value, type),
  );
  for (const [method, sign] of [
    ["arrayMin", -1],
    ["arrayMax", 1],
  ] as const)
    patch<[Scala]>(translator, method, (self, original, array) => {
      const { type } = typedOf(self, array);
      const held = type.kind === "array" && type.item.kind === "int" ? typeFor(type.item.range) : INTEGER;
      if (held === INTEGER) return original(array);
      const compare = `${prefix}compare${held === WIDE ? "" : "_unsigned"}`;
      return repaired(
        ARITHMETIC,
        `${prefix}extreme(${translate(self, array)}, ${sign}, ${reference(compare)})`,
      );
    });
}
