import { casesOf, isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { typedOf } from "../../compiler/generate/model.js";
import { declaredOf } from "../../compiler/generate/numbers/declared.js";
import { CONVERSION, translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { isLiteral } from "../../model/typing/typed.js";
import { rangeIn } from "../../model/typing/value-type.js";
import { holds } from "../../model/typing/range.js";
import { checked, codeOf, resultOf, TRANSLATOR } from "./code.js";
import { dialect } from "./dialect.js";
import { INT, TYPES, UINT64, WIDE } from "./numbers.js";

const note = (message: string) => ({ kind: "runtime", message });
const SUBSTRING = note("`substring` counts characters, and stops at the end of its string.");
const TO_INTEGER = note("`to_i` takes a number with spaces around it, or with the prefix of its base.");
const ENCODING = note("An encoding that the compiler does not know in Go is looked up by its name.");
const MISSING = note("A method that the compiler cannot write for its subject in Go is a helper.");
export const STREAM = { kind: "code", message: "Streams in expressions are written as Go can take them." };

/** Writes the built-in methods whose official code is wrong, or does not compile. */
export function repairMethods(numbers: NumberWriter): void {
  const asInt = (self: Scala, ast: Scala) =>
    numbers.expecting([[ast, { need: "signed", type: INT }]], () => translate(self, ast));
  const helper = (self: Scala, name: string, ...args: Scala[]) =>
    resultOf(repaired(MISSING, `${name}(${args.map((each) => translate(self, each)).join(", ")})`));

  patch<[Scala, Scala, Scala], Scala>(TRANSLATOR, "strSubstring", (self, _, text, from, to) =>
    resultOf(
      repaired(SUBSTRING, `_substring(${translate(self, text)}, ${asInt(self, from)}, ${asInt(self, to)})`),
    ),
  );
  patch<[Scala, Scala], Scala>(TRANSLATOR, "strToInt", (self, _, text, radix) =>
    checked(self, repaired(TO_INTEGER, `_toInteger(${translate(self, text)}, ${asInt(self, radix)})`)),
  );
  patch<[string, string], Scala>(TRANSLATOR, "bytesToStr__T__T", (self, original, bytes, encoding) => {
    const isKnown =
      /^(?:ASCII|UTF-8)$/.test(encoding) || call<boolean>(get(self, "ENCODINGS"), "contains__O__Z", encoding);
    if (isKnown) return original(bytes, encoding);
    const name = codeOf(self, call(self, "trStringLiteral", encoding));
    return checked(self, repaired(ENCODING, `_decode(${bytes}, ${name})`));
  });
  patch<[Scala, Scala], Scala>(TRANSLATOR, "strToBytes", (self, _, text, encoding) =>
    checked(self, codeOf(self, helper(self, "_encode", text, encoding))),
  );
  patch<[Scala, Scala], Scala>(TRANSLATOR, "bytesIndexOf", (self, _, bytes, byte) =>
    numbers.expecting([[byte, { type: TYPES.u1 }]], () => helper(self, "_indexOf", bytes, byte)),
  );
  // Go does not cut the fraction off a constant.
  patch<[Scala], Scala>(TRANSLATOR, "floatToInt", (self, original, value) =>
    isLiteral(typedOf(self, value)) ? helper(self, "_truncate", value) : original(value),
  );
  for (const [method, sign] of [
    ["arrayMin", -1],
    ["arrayMax", 1],
  ] as const)
    patch<[Scala], Scala>(TRANSLATOR, method, (self, original, array) => {
      const { type } = typedOf(self, array);
      const range = rangeIn(type);
      const isWide = range && ![INT, UINT64].some((each) => holds(each.range, range));
      if (!isWide && !(type.kind === "array" && type.item.kind === "bytes")) return original(array);
      const code = `_extreme(${translate(self, array)}, ${isWide ? "_compare" : "_compareBytes"}, ${sign})`;
      return resultOf(repaired(MISSING, code));
    });
  patch<[Scala, string], Scala>(TRANSLATOR, "kaitaiStructField", (self, _, value, name) =>
    name === "_io"
      ? resultOf(repaired(STREAM, `${translate(self, value)}.IO_()`))
      : helper(self, "_parentOf", value),
  );
  patch<[Scala, Scala], Scala>(TRANSLATOR, "doCast", (self, original, value, type) => {
    const declared = declaredOf(type);
    const source = call(self, "detectType", value);
    const isBoxed = classOf(source) === "AnyType" || numbers.planOf(self, value)?.type === WIDE;
    if (!declared || !isBoxed || holdsOnly(self, value, declared)) return original(value, type);
    const code = translate(self, value);
    const cast = dialect.convert({ code, type: WIDE, range: undefined }, dialect.types[declared]);
    return resultOf(repaired(CONVERSION, cast));
  });
}

/** Whether all numbers in a switch are of one type, which a type assertion can then name. */
function holdsOnly(translator: Scala, value: Scala, declared: string): boolean {
  const type = call(translator, "detectTypeRaw", value);
  if (!isDataType(type, "SwitchType") || classOf(call(type, "combinedType")) !== "AnyType") return false;
  return casesOf(type).every((each) => (declaredOf(each) ?? declared) === declared);
}
