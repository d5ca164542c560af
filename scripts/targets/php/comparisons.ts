import { call, get, toEntries, type Scala } from "../../compiler/bridge/scala.js";
import { typedOf, typerOf } from "../../compiler/generate/model.js";
import { translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { emit } from "../../compiler/generate/output.js";
import { patch, patchTrait, repaired } from "../../compiler/generate/session.js";
import { isDefault, maySwitchOnAbsent } from "../../compiler/generate/switches.js";
import { grouped } from "../../model/numbers/code.js";
import { heldAs, WIDE } from "../../model/numbers/signed.js";
import { presenceOf } from "../../model/typing/presence.js";
import { constantOf, type Typed } from "../../model/typing/typed.js";
import { COMPILER, TRANSLATOR } from "./runtime.js";

const STRICT = {
  kind: "comparison",
  message: 'A comparison is strict where PHP would take "1e3" for "1000", or an absent field for 0.',
};

const NUMERIC = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/i;

const isText = ({ type }: Typed) => type.kind === "string" || type.kind === "bytes";

/** The value of a literal string or byte array. */
function textOf({ expression, operands }: Typed): string | undefined {
  if (expression.kind === "string") return expression.value;
  const bytes = expression.kind === "list" ? operands.map(constantOf) : [undefined];
  return bytes.includes(undefined)
    ? undefined
    : bytes.map((byte) => String.fromCharCode(Number(byte))).join("");
}

/** PHP compares two strings as numbers where both look like one. */
const mayLookNumeric = (typed: Typed) => isText(typed) && NUMERIC.test(textOf(typed) ?? "0");

const mayBeNull = (typed: Typed) => typed.mayBeAbsent ?? presenceOf(typerOf()).mayLack(typed);

function mayEqualNull(typed: Typed): boolean {
  if (isText(typed)) return !textOf(typed);
  return typed.expression.kind === "bool" ? !typed.expression.value : !constantOf(typed);
}

function repairOperators(): void {
  patchTrait<[Scala, Scala, string, Scala, number]>(
    "translators.CommonOps",
    "genericBinOpStr",
    (self, original, left, operator, spelled, right, precedence) => {
      const official = (code = spelled) => original(left, operator, code, right, precedence);
      if (!/^(?:[=!]=|[<>]=?)$/.test(spelled)) return official();
      const [a, b] = [typedOf(self, left), typedOf(self, right)];
      const isNumeric = mayLookNumeric(a) && mayLookNumeric(b);
      if (spelled === "==" || spelled === "!=") {
        const hasFloat = a.type.kind === "float" || b.type.kind === "float";
        const isNullable = (mayBeNull(a) && mayEqualNull(b)) || (mayBeNull(b) && mayEqualNull(a));
        return official(isNumeric || (isNullable && !hasFloat) ? repaired(STRICT, `${spelled}=`) : spelled);
      }
      if (!isNumeric) return official();
      const code = repaired(
        STRICT,
        `strcmp(${translate(self, left)}, ${translate(self, right)}) ${spelled} 0`,
      );
      return precedence > 0 ? grouped(code) : code;
    },
  );
  for (const [method, sign] of [
    ["arrayMin", -1],
    ["arrayMax", 1],
  ] as const)
    patch<[Scala]>(TRANSLATOR, method, (self, original, array) => {
      const typed = typedOf(self, array);
      return typed.type.kind === "array" && isText({ ...typed, type: typed.type.item })
        ? repaired(STRICT, `ksy_extreme(${translate(self, array)}, ${sign}, 'strcmp')`)
        : original(array);
    });
}

/** `switch` compares as `==` does. On `true`, with a test for each case, it is strict. */
function repairCases(numbers: NumberWriter): void {
  let isStrict = false;
  patch<[Scala, Scala, Scala, ...Scala[]], undefined>(
    COMPILER,
    "switchCasesRender",
    (self, original, id, on, cases, ...writers) => {
      const translator = get(self, "translator");
      const [subject, plan] = [typedOf(translator, on), numbers.planOf(translator, on, "stored")];
      const labels = toEntries<Scala>(cases).flatMap(([label]) =>
        isDefault(label) ? [] : typedOf(translator, label),
      );
      const isOptional =
        subject.member && subject.mayBeAbsent ? maySwitchOnAbsent(self, id, subject) : mayBeNull(subject);
      isStrict =
        labels.some(mayLookNumeric) ||
        (subject.type.kind === "int" && plan !== undefined && heldAs(plan) === WIDE) ||
        (subject.type.kind !== "float" && isOptional && labels.some(mayEqualNull));
      original(id, on, cases, ...writers);
    },
  );
  patch<[Scala, Scala], undefined>(COMPILER, "switchStart", (self, original, id, on) => {
    if (!isStrict) return original(id, on);
    emit(self, repaired(STRICT, `$_on = ${translate(get(self, "translator"), on)};\nswitch (true) {`));
    call(get(self, "out"), "inc");
  });
  patch<[Scala], undefined>(COMPILER, "switchCaseStart", (self, original, label) => {
    if (!isStrict) return original(label);
    emit(self, `case $_on === ${grouped(translate(get(self, "translator"), label))}:`);
    call(get(self, "out"), "inc");
  });
}

/** Goes around PHP's loose comparisons. */
export function repairComparisons(numbers: NumberWriter): void {
  repairOperators();
  repairCases(numbers);
}
