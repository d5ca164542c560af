import { classSpecOf, isDataType } from "../../compiler/bridge/data-types.js";
import { call, classOf, get, getOptional, toArray, type Scala } from "../../compiler/bridge/scala.js";
import { toExpression, unmarked } from "../../compiler/bridge/syntax.js";
import { ownerOf, typedOf, typerOf } from "../../compiler/generate/model.js";
import { translate, type NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { edited, emit } from "../../compiler/generate/output.js";
import { patch, repaired } from "../../compiler/generate/session.js";
import { subexpressions } from "../../model/expression.js";
import { formatOf } from "../../model/format.js";
import { upperCamel } from "../../model/naming.js";
import { holds } from "../../model/typing/range.js";
import { innermost } from "../../model/typing/value-type.js";
import { checked, COMPILER, translatorOf } from "./code.js";
import { INT, TYPES, UINT64 } from "./numbers.js";

const note = (message: string) => ({ kind: "code", message });
const UNUSED = note("A `valid` expression that does not mention `_` leaves no unused variable.");
export const ENDIAN = note("A type with several parents is told its byte order by the one that reads it.");
const ROOT = note("An imported format is its own `_root`.");
const ROUTINE = note("A custom `process` routine is called, which the official code leaves out.");
const TERMINATOR = {
  kind: "runtime",
  message: "A terminator that may be missing is read by a helper: the runtime would drop the last byte.",
};
const ENUM = {
  kind: "widening",
  message: "An enum of a `u8` is a `uint64`, as an `int` cannot hold its values.",
};

/** Repairs how fields are read, processed and validated. */
export function repairReads(numbers: NumberWriter): void {
  patch<[Scala, Scala, Scala, ...unknown[]], undefined>(
    COMPILER,
    "attrValidateExpr",
    (self, original, ...args) => {
      const [, check, error] = args;
      const usesValue = () =>
        subexpressions(toExpression(check)).some((part) => part.kind === "name" && part.name === "_");
      if (classOf(error) === "ValidationExprError" && !usesValue()) emit(self, repaired(UNUSED, "_ = _it"));
      original(...args);
    },
  );
  patch<[string, Scala, string], undefined>(
    COMPILER,
    "userTypeDebugRead",
    (self, original, variable, type, io) => {
      const spec = classSpecOf(type);
      const endian = spec && getOptional(get(spec, "meta"), "endian");
      if (
        endian &&
        classOf(endian) === "InheritedEndian" &&
        classOf(get(spec, "parentClass")) !== "ClassSpec"
      )
        emit(self, repaired(ENDIAN, `${variable}._is_le = this._is_le`));
      const isTopLevel = spec && toArray(get(spec, "name")).length === 1;
      const withRoot = (code: string) =>
        isTopLevel ? code.replace(/nil, nil\)$/, `nil, ${variable})`) : code;
      edited(self, ROOT, () => original(variable, type, io), withRoot);
    },
  );
  patch<[Scala, string, Scala]>(COMPILER, "parseExpr", (_, original, type, io, endian) => {
    const code = original(type, io, endian);
    const mayBeOpen = isDataType(type, "BytesTerminatedType") && !get<boolean>(type, "eosError");
    if (!mayBeOpen || toArray(get(type, "terminator")).length > 1) return code;
    return repaired(TERMINATOR, code.replace(/^.*\((.*), false\)$/, `_readTerminated(${io}, $1)`));
  });
  repairProcesses(numbers);
  patch<[Scala, string, Scala], undefined>(COMPILER, "enumDeclaration", (self, original, ...args) => {
    const type = needsUnsigned(self, unmarked(args[1])) ? "uint64" : "int";
    edited(
      self,
      ENUM,
      () => original(...args),
      (code) => code.replace(/^(type \S+) int$/m, `$1 ${type}`),
    );
  });
}

/** Whether the members of an enum's own format have numbers from 2^63, and none below zero. */
function needsUnsigned(compiler: Scala, name: string): boolean {
  const typer = typerOf();
  const { definitions } = typer;
  const path = `${ownerOf(compiler).path}::${name}`;
  const ranges = [...definitions.types.values()]
    .filter((type) => formatOf(type.path) === formatOf(path))
    .flatMap((type) => [...definitions.membersOf(type).values()])
    .map((member) => innermost(typer.ofMember(member)))
    .flatMap((type) => (type.kind === "enum" && type.path === path ? type.range : []));
  const hasNegative = definitions.enums.get(path)?.members.some(({ value }) => value.startsWith("-"));
  return !hasNegative && holds(UINT64.range, ...ranges) && !holds(INT.range, ...ranges);
}

function repairProcesses(numbers: NumberWriter): void {
  patch<[Scala, Scala, Scala, Scala], undefined>(
    COMPILER,
    "attrProcess",
    (self, original, process, ...rest) => {
      const translator = translatorOf(self);
      if (classOf(process) === "ProcessXor")
        return numbers.expecting([[get(process, "key"), { need: "signed", type: TYPES.u1 }]], () =>
          original(process, ...rest),
        );
      if (classOf(process) !== "ProcessCustom") return original(process, ...rest);
      // The author of a routine should not have to guess each integer's size.
      const args = toArray(get(process, "args")).map((ast) => {
        const { type } = typedOf(translator, ast);
        const wanted =
          type.kind === "int" && (holds(INT.range, type.range) || type.range.min < 0n ? INT : UINT64);
        return numbers.expecting([[ast, { type: wanted || TYPES.f8 }]], () => translate(translator, ast));
      });
      const [source, destination, repeat] = rest;
      const name = toArray<string>(get(process, "name")).map(upperCamel).join("_");
      const stored = call<string>(self, "getRawIdExpr", source, repeat);
      const decoded = checked(
        translator,
        repaired(ROUTINE, `New${name}(${args.join(", ")}).Decode(${stored})`),
      );
      const isOnce = classOf(repeat) === "NoRepeat";
      call(self, isOnce ? "handleAssignmentSimple" : "handleAssignmentRepeatEos", destination, decoded);
    },
  );
}
