import { isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import type { ArrayWriter } from "../../compiler/generate/arrays.js";
import { declaredOf } from "../../compiler/generate/numbers/declared.js";
import { CONVERSION, translate } from "../../compiler/generate/numbers/writer.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { withFullName } from "../../compiler/generate/type-names.js";
import { asType, classNameOf, COMPILER, TRANSLATOR, translatorOf } from "./code.js";
import { BIG, TYPES } from "./numbers.js";

const FULL_NAME = { kind: "code", message: "A type is named in full where its short name is out of reach." };

/** Names `wide` and the types of other classes, and converts between types. */
export function repairTypes(arrays: ArrayWriter): void {
  let provider: Scala;
  patch<[string], undefined>(COMPILER, "fileHeader", (self, original, name) => {
    provider = get(self, "typeProvider");
    original(name);
  });
  for (const method of ["kaitaiType2JavaTypePrim", "kaitaiType2JavaTypeBoxed"])
    patch<[Scala, Scala, Scala]>(`${COMPILER}$`, method, (_, original, given, ...rest) => {
      const type = isDataType(given, "SwitchType") ? call(given, "combinedType") : given;
      if (declaredOf(type) === "wide") return BIG.name;
      const full = withFullName(type, get(provider, "nowClass"));
      return original(full ? repaired(FULL_NAME, full) : type, ...rest);
    });
  patch<[string, Scala, Scala, Scala, Scala]>(
    `${COMPILER}$`,
    "castIfNeeded",
    (_, original, code, from, to, ...rest) => {
      const isInexact =
        declaredOf(to) === "wide" || (declaredOf(from) === "u8" && isDataType(to, "FloatType"));
      return isInexact ? repaired(CONVERSION, asType(code, from, to)) : original(code, from, to, ...rest);
    },
  );
  patch<[Scala, Scala]>(TRANSLATOR, "doCast", (self, original, value, type) =>
    declaredOf(type) === "wide" ? translate(self, value) : original(value, type),
  );
  arrays.install({ compiler: COMPILER, translator: TRANSLATOR }, copyArray);
  patch<[Scala, Scala, string], undefined>(
    COMPILER,
    "attrObjectsEqualCheck",
    (self, original, param, argument, name) =>
      arrays.expecting([[argument, call(translatorOf(self), "detectType", param)]], () =>
        original(param, argument, name),
      ),
  );
}

function copyArray(translator: Scala, code: string, from: Scala, to: Scala): string {
  const [item, declared] = [classNameOf(translator, to), declaredOf(to)];
  if (!declared || classOf(from) === "AnyType")
    return `new java.util.ArrayList<${item}>((java.util.List) ${code})`;
  const number = TYPES[declared];
  const isPlain = number !== BIG && !number.isFloat;
  return `_mapped(${code}, _each -> ${isPlain ? `_each.${number.name}Value()` : asType("_each", from, to)})`;
}
