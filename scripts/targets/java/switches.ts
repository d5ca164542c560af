import { toEntries, type Scala } from "../../compiler/bridge/scala.js";
import { typedOf, typerOf } from "../../compiler/generate/model.js";
import type { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { emit, indented } from "../../compiler/generate/output.js";
import { patch, patchTrait, repaired } from "../../compiler/generate/session.js";
import { CHAIN, isDefault, repairSwitches } from "../../compiler/generate/switches.js";
import { isLiteral } from "../../model/typing/typed.js";
import type { Presence } from "./absence.js";
import { COMPILER, translatorOf } from "./code.js";
import type { EnumNumbers } from "./enum-numbers.js";
import { LARGEST_ENUM } from "./large-enums.js";

/** Java switches only on an `int`, a string or a true enum, and only with constants for labels. */
export function repairJavaSwitches(numbers: NumberWriter, enums: EnumNumbers, presence: Presence): void {
  let isChain = false;
  patchTrait<[Scala, Scala, Scala, Scala, Scala], undefined>(
    "languages.components.SwitchIfOps",
    "switchCases",
    (self, original, id, on, cases, ...writers) => {
      const translator = translatorOf(self);
      const { type } = typedOf(translator, on);
      const labels = toEntries<Scala>(cases).flatMap(([label]) =>
        isDefault(label) ? [] : typedOf(translator, label),
      );
      const size = type.kind === "enum" ? typerOf().definitions.enums.get(type.path)?.members.length : 0;
      isChain =
        (size ?? 0) > LARGEST_ENUM ||
        (["enum", "string"].includes(type.kind) &&
          labels.some(({ expression }) => expression.kind !== type.kind));
      enums.subject = on;
      original(id, on, cases, ...writers);
    },
  );
  patch<[Scala], boolean>(
    COMPILER,
    "switchRequiresIfs",
    (_, original, type) => original(type) || (isChain && repaired(CHAIN, true)),
  );
  // Unlike an instance, the variable of a chain gets its value with no cast.
  patch<[Scala, Scala, Scala], undefined>(COMPILER, "switchIfStart", (_, original, id, on, type) =>
    numbers.expecting([[on, { ...numbers.wantedOf(on), place: "argument" }]], () => original(id, on, type)),
  );
  repairSwitches(numbers, {
    compiler: COMPILER,
    trait: "SwitchIfOps",
    writesOtherMethods: true,
    needsLiterals: true,
    needsChain: ({ type }, labels) => type.bits > 32 || !labels.every(isLiteral),
    ifPresent(compiler, subject, then, otherwise) {
      if (subject.type.kind === "enum" || subject.type.kind === "bytes") return then();
      emit(compiler, `if (${presence(translatorOf(compiler), subject)}) {`);
      indented(compiler, then);
      if (otherwise) {
        emit(compiler, "} else {");
        indented(compiler, otherwise);
      }
      emit(compiler, "}");
    },
  });
}
