import { casesOf, isDataType } from "../../compiler/bridge/data-types.js";
import { call, create, singleton, type Scala } from "../../compiler/bridge/scala.js";
import { node } from "../../compiler/bridge/syntax.js";
import { patchExpressions } from "../../compiler/generate/expressions.js";
import { isWide, toValueType, typedOf } from "../../compiler/generate/model.js";
import { widened } from "../../compiler/generate/numbers/declared.js";
import { WIDENED } from "../../compiler/generate/numbers/members.js";
import { CONVERSION, translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { edited } from "../../compiler/generate/output.js";
import { patch, repaired, rewrite } from "../../compiler/generate/session.js";
import { holds, union } from "../../model/typing/range.js";
import { rangeIn } from "../../model/typing/value-type.js";
import { COMPILER, storedAs, TRANSLATOR } from "./classes.js";
import { DOUBLE, S32, S64, U64, WIDE } from "./types.js";

const COUNT = { kind: "repeat", message: "A count that may not fit an `int` is kept in 64 bits." };

/** Tells the numbers in the compiler's own statements what types those take. */
export function repairPlaces(numbers: NumberWriter): void {
  patch<[Scala, Scala, Scala, boolean]>(
    `${COMPILER}$`,
    "kaitaiType2NativeType",
    (_, original, config, includes, type, isFull) =>
      isWide(storedAs(type)) ? WIDE.name : original(config, includes, type, isFull),
  );
  patch<[Scala], Scala>(`${COMPILER}$`, "combineSwitchType", (_, original, type) => {
    const stored = original(type);
    if (!isDataType(stored, "IntType")) return stored;
    const ranges = casesOf(type).flatMap((each) => rangeIn(toValueType(each)) ?? []);
    const larger = widened(numbers.dialect, stored, union(...ranges));
    return larger ? repaired(WIDENED, larger) : stored;
  });
  patch<[Scala, string, Scala, Scala], undefined>(
    COMPILER,
    "condRepeatExprHeader",
    (self, original, id, io, type, count) => {
      const range = numbers.planOf(call(self, "translator"), count, "signed")?.range;
      const { name } = range && holds(S64.range, range) ? S64 : U64;
      const widen = (code: string) =>
        !range || holds(S32.range, range) ? code : code.replace("const int", `const ${name}`);
      edited(self, COUNT, () => original(id, io, type, count), widen, "outSrc");
    },
  );
  patch<[Scala, Scala]>(TRANSLATOR, "doCast", (_, original, value, type) =>
    numbers.expecting(isDataType(type, "FloatType") ? [[value, { type: DOUBLE }]] : [], () =>
      original(value, type),
    ),
  );
  patchExpressions(numbers, TRANSLATOR, ({ typed, official }) =>
    typed.expression.kind === "float"
      ? rewrite(CONVERSION, official(), /^\d+$/, (digits) => `${digits}.0`)
      : undefined,
  );
  // The compiler writes the name of this variable as it would a number in use.
  patch<[Scala, string, string], undefined>(
    COMPILER,
    "handleAssignmentTempVar",
    (_, original, type, ...codes) => {
      const [name = "", value = ""] = codes.map((code) => code.replace(/\.(?:to<int64_t>|as_real)\(\)$/, ""));
      original(type, name, value);
    },
  );

  // A chain of `if` compares its subject with each label as any two numbers are compared.
  patch<[string]>(TRANSLATOR, "doName", (_, original, name) => (name === "_on" ? "on" : original(name)));
  for (const method of ["switchIfCaseFirstStart", "switchIfCaseStart"])
    patch<[Scala], undefined>(COMPILER, method, (self, original, label) => {
      const translator = call(self, "translator");
      if (typedOf(translator, label).type.kind !== "int") return original(label);
      const on = node("Name", create("exprlang.Ast$identifier", "_on"));
      const test = translate(translator, node("Compare", on, singleton("exprlang.Ast$cmpop$Eq"), label));
      edited(
        self,
        CONVERSION,
        () => original(label),
        (code) => code.replace(/\(.*\)/s, () => `(${test})`),
        "outSrc",
      );
    });
}
