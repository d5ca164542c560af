import { isDataType } from "../../compiler/bridge/data-types.js";
import {
  call,
  classOf,
  create,
  singleton,
  some,
  toEntries,
  type Scala,
} from "../../compiler/bridge/scala.js";
import { node } from "../../compiler/bridge/syntax.js";
import { isWide, typedOf } from "../../compiler/generate/model.js";
import { CONVERSION, translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { emit, indented } from "../../compiler/generate/output.js";
import { patchTrait, repaired } from "../../compiler/generate/session.js";
import { CHAIN, isDefault, repairSwitches } from "../../compiler/generate/switches.js";
import { isLiteral, type Typed } from "../../model/typing/typed.js";
import { asType, codeOf, COMPILER, nativeType, READS, resultOf, translatorOf } from "./code.js";
import { ENUM_BITS, WIDE } from "./numbers.js";
import { presenceOf } from "./presence.js";

const DEFAULT_CASE = {
  kind: "switch",
  message: "The bytes of a switch's default case go into the field itself, not into a private one.",
};

/** Whether an expression surely takes no statement, for which there is no room between the cases. */
const isPlain = ({ expression: { kind }, member, method, operands }: Typed): boolean =>
  member?.role !== "instance" &&
  !method &&
  !["operation", "conditional"].includes(kind) &&
  operands.every(isPlain);

const isConstant = (typed: Typed): boolean =>
  isLiteral(typed) ||
  (["string", "bool", "enum", "list"].includes(typed.expression.kind) && typed.operands.every(isConstant));

export function repairGoSwitches(numbers: NumberWriter): void {
  repairChains(numbers);
  repairSwitches(numbers, {
    compiler: COMPILER,
    trait: "GoSwitchOps",
    needsLiterals: true,
    ifPresent(compiler, subject, then, otherwise) {
      emit(compiler, `if ${presenceOf(translatorOf(compiler), subject)} {`);
      indented(compiler, then);
      if (otherwise) {
        emit(compiler, "} else {");
        indented(compiler, otherwise);
      }
      emit(compiler, "}");
    },
  });
  repairCases();
}

/** Where Go cannot compare the subject with each label as it is, the comparisons are written out. */
function repairChains(numbers: NumberWriter): void {
  patchTrait<[Scala, Scala, Scala, Scala, Scala], undefined>(
    "languages.components.GoSwitchOps",
    "switchCases",
    (self, original, id, on, cases, writeCase, writeDefault) => {
      const [translator, entries] = [translatorOf(self), toEntries<Scala>(cases)];
      const [subject, labelled] = [typedOf(translator, on), entries.filter(([label]) => !isDefault(label))];
      const type = subject.type.kind === "int" && numbers.planOf(translator, on, "stored")?.type;
      const isOfficial =
        labelled.every(([label]) => isConstant(typedOf(translator, label))) &&
        (subject.type.kind === "bytes" ? isPlain(subject) : type !== WIDE && type !== ENUM_BITS);
      if (isOfficial || labelled.length === 0) return original(id, on, cases, writeCase, writeDefault);
      const equals = singleton("exprlang.Ast$cmpop$Eq");
      const tests = labelled.map(([label]) => translate(translator, node("Compare", on, equals, label)));
      emit(self, repaired(CHAIN, "switch {"));
      for (const [label, body] of entries.toSorted(
        ([a], [b]) => Number(isDefault(a)) - Number(isDefault(b)),
      )) {
        emit(self, isDefault(label) ? "default:" : `case ${tests.shift()}:`);
        indented(self, () => call(isDefault(label) ? writeDefault : writeCase, "apply__O__O", body));
      }
      emit(self, "}");
    },
  );
}

/** Reads each case into the field itself, and through the compiler's own methods, which Scala.js goes around. */
function repairCases(): void {
  let convert: ((code: string) => string) | undefined;
  patchTrait<[Scala, Scala, Scala, string, Scala, Scala, boolean, Scala], undefined>(
    READS,
    "attrSwitchTypeParse",
    (self, _, id, on, cases, io, repeat, endian, __, stored) => {
      const isCast =
        classOf(id) === "NamedIdentifier" &&
        classOf(repeat) === "NoRepeat" &&
        classOf(stored).endsWith("MultiType") &&
        !isWide(stored);
      const read = (type: Scala) => {
        const differs = isDataType(stored, "NumericType") && nativeType(stored) !== nativeType(type);
        convert = differs && !isCast ? (code) => asType(code, type, stored) : undefined;
        call(self, "attrParse2", id, type, io, repeat, false, endian, some(stored));
        convert = undefined;
      };
      const readDefault = (type: Scala) =>
        read(isDataType(type, "BytesType") ? repaired(DEFAULT_CASE, type) : type);
      call(
        self,
        "switchCases",
        id,
        on,
        cases,
        ...[read, readDefault].map((each) => create("$sjsr_AnonFunction1", each)),
      );
    },
  );
  patchTrait<[Scala, Scala, Scala, boolean], undefined>(
    READS,
    "handleAssignment",
    (self, original, id, value, ...rest) => {
      const code = convert?.(codeOf(translatorOf(self), value));
      original(id, code ? repaired(CONVERSION, resultOf(code)) : value, ...rest);
    },
  );
}
