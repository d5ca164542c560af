import { classOf, get, type Scala } from "../../compiler/bridge/scala.js";
import { enumRange } from "../../compiler/generate/enum-range.js";
import { typedOf } from "../../compiler/generate/model.js";
import { repairMovingCount } from "../../compiler/generate/moving-count.js";
import { declaredOf } from "../../compiler/generate/numbers/declared.js";
import {
  CONVERSION,
  TRANSLATE,
  type NumberWriter,
  type Wanted,
} from "../../compiler/generate/numbers/writer.js";
import { edited } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { grouped } from "../../model/numbers/code.js";
import type { NumberType } from "../../model/numbers/dialect.js";
import { holds } from "../../model/typing/range.js";
import { COMPILER, TRANSLATOR } from "./classes.js";
import { INT, INTEGERS, LONG } from "./types.js";

const LARGE_ENUM = {
  kind: "enum",
  message: "An enum that may get a number beyond an `int` is based on a larger type.",
};
const ENUM_CAST = { kind: "enum", message: "All of a number's expression is cast to its enum." };

const as = (type: NumberType): Wanted => ({ need: "signed", type, place: "other" });

/** Tells the numbers in the compiler's own statements what types those take. */
export function repairPlaces(numbers: NumberWriter): void {
  patch<[Scala, Scala]>(`${COMPILER}$`, "kaitaiType2NativeType", (_, original, imports, type) =>
    declaredOf(type) === "wide" ? "decimal" : original(imports, type),
  );
  patch<[string, Scala], undefined>(COMPILER, "seek", (_, original, io, position) =>
    numbers.expecting([[position, as(LONG)]], () => original(io, position)),
  );
  patch<[Scala, ...unknown[]], undefined>(COMPILER, "attrProcess", (self, original, process, ...rest) => {
    const key = /Xor|Rotate/.test(classOf(process)) ? get(process, "key") : undefined;
    const isNumber = key && typedOf(get(self, "translator"), key).type.kind === "int";
    numbers.expecting(isNumber ? [[key, as(INT)]] : [], () => original(process, ...rest));
  });
  patch<[Scala, string, Scala, Scala], undefined>(
    COMPILER,
    "condRepeatExprHeader",
    (_, original, id, io, type, count) =>
      numbers.expecting([[count, as(LONG)]], () => original(id, io, type, count)),
  );
  repairMovingCount(COMPILER, "var");
  // Mono takes `i < ((` for the start of a generic type, where casts and a comma follow.
  patch<unknown[], undefined>(COMPILER, "condRepeatExprHeader", (self, original, ...args) =>
    edited(
      self,
      CONVERSION,
      () => original(...args),
      (code) => code.replace(/; i < (\(\(.*\(decimal\).*); i\+\+/, "; $1 > i; i++"),
    ),
  );
  patch<[Scala, number]>(TRANSLATOR, TRANSLATE, (_, original, ast, precedence) =>
    numbers.expecting(classOf(ast) === "EnumById" ? [[get(ast, "id"), { need: "stored" }]] : [], () =>
      original(ast, precedence),
    ),
  );
  patch<[Scala, string]>(TRANSLATOR, "doEnumById", (_, original, definition, code) =>
    original(definition, grouped(code) === code ? code : repaired(ENUM_CAST, grouped(code))),
  );
  patch<[string, string, Scala], undefined>(
    COMPILER,
    "enumDeclaration__T__T",
    (self, original, owner, name, members) => {
      const range = enumRange(self, name);
      const base = INTEGERS.find((type) => holds(type.range, range)) ?? LONG;
      // The compiler writes the name after `public enum`, and nowhere else.
      original(owner, base === INT ? name : repaired(LARGE_ENUM, `${name} : ${base.name}`), members);
    },
  );
}
