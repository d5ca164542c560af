import { call, get, type Scala } from "../../compiler/bridge/scala.js";
import { followMembers } from "../../compiler/generate/current.js";
import { repairAlignment } from "../../compiler/generate/alignment.js";
import { ArrayWriter } from "../../compiler/generate/arrays.js";
import { declaredOf } from "../../compiler/generate/numbers/declared.js";
import { repairNumbers } from "../../compiler/generate/numbers/index.js";
import { repairMixedSwitches } from "../../compiler/generate/numbers/mixed-switches.js";
import { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { emit } from "../../compiler/generate/output.js";
import { repairPadding } from "../../compiler/generate/padding.js";
import { repairRawItems } from "../../compiler/generate/raw-items.js";
import { patch, patchTrait, repaired, type Repairs } from "../../compiler/generate/session.js";
import { repairTexts } from "../../compiler/generate/text.js";
import { asType, CLASSES, COMPILER, nativeType, newVariable, READS } from "./code.js";
import { dialect } from "./dialect.js";
import { finish } from "./finish.js";
import { repairLogic } from "./logic.js";
import { repairMethods } from "./methods.js";
import { GO_PACKAGE } from "./naming.js";
import { WIDE } from "./numbers.js";
import { recordPresence } from "./presence.js";
import { repairReads } from "./reads.js";
import { repairRepeats } from "./repeats.js";
import { repairGoSwitches } from "./switches.js";

const PACKAGE = {
  kind: "package",
  message: `The file starts with \`package ${GO_PACKAGE}\`, which Go requires.`,
};

function copyArray(translator: Scala, code: string, from: Scala, to: Scala): string {
  const copy = newVariable(translator);
  emit(translator, `var ${copy} []${nativeType(to)}\nfor _, item := range ${code} {`);
  emit(translator, `\t${copy} = append(${copy}, ${asType("item", from, to)})\n}`);
  return copy;
}

/** A later patch of a method runs around the earlier ones, so the order matters. */
function install(): void {
  const numbers = new NumberWriter(dialect);
  const arrays = new ArrayWriter(numbers);
  patch<[string], undefined>(COMPILER, "fileHeader", (self, original, name) => {
    original(name);
    call(get(self, "outHeader"), "puts__T", repaired(PACKAGE, `package ${GO_PACKAGE}\n`));
  });
  patch<[Scala]>(`${COMPILER}$`, "kaitaiType2NativeType", (_, original, type) =>
    declaredOf(type) === "wide" ? WIDE.name : original(type),
  );
  repairTexts(COMPILER);
  repairAlignment(COMPILER);
  repairPadding(READS, patchTrait);
  repairLogic(numbers, arrays);
  arrays.install(CLASSES, copyArray);
  repairNumbers(numbers, CLASSES);
  repairMixedSwitches();
  recordPresence(followMembers(COMPILER, ["attrParse"]));
  repairRepeats();
  repairRawItems(COMPILER);
  repairGoSwitches(numbers);
  repairMethods(numbers);
  repairReads(numbers);
}

export const repairs: Repairs = { dialect, install, finish };
