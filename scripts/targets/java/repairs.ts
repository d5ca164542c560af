import { followMembers } from "../../compiler/generate/current.js";
import { ArrayWriter } from "../../compiler/generate/arrays.js";
import { repairFloatLiterals } from "../../compiler/generate/float-literals.js";
import { repairNumbers } from "../../compiler/generate/numbers/index.js";
import { repairMixedSwitches } from "../../compiler/generate/numbers/mixed-switches.js";
import { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { repairRawItems } from "../../compiler/generate/raw-items.js";
import type { Repairs } from "../../compiler/generate/session.js";
import { repairInterpolation } from "../../compiler/generate/interpolation.js";
import { repairLongTerminators } from "../../compiler/generate/terminators.js";
import { repairTexts } from "../../compiler/generate/text.js";
import { repairAbsence } from "./absence.js";
import { COMPILER, TRANSLATOR } from "./code.js";
import { dialect } from "./dialect.js";
import { repairEnumMembers } from "./enum-members.js";
import { EnumNumbers } from "./enum-numbers.js";
import { finish } from "./finish.js";
import { repairLargeEnums } from "./large-enums.js";
import { repairMethods } from "./methods.js";
import { repairReads } from "./reads.js";
import { repairJavaSwitches } from "./switches.js";
import { repairTypes } from "./types.js";

/** A later patch of a method runs around the earlier ones, so the order matters. */
function install(): void {
  const numbers = new NumberWriter(dialect);
  const current = followMembers(COMPILER, ["attrParse", "attrFetchInstances", "attrWrite", "attrCheck"]);
  const enums = new EnumNumbers(current);
  repairFloatLiterals(TRANSLATOR);
  repairTexts(COMPILER);
  repairInterpolation(TRANSLATOR);
  repairTypes(new ArrayWriter(numbers));
  repairNumbers(numbers, { compiler: COMPILER, translator: TRANSLATOR });
  repairMixedSwitches();
  enums.install();
  repairEnumMembers(enums);
  repairLargeEnums();
  repairJavaSwitches(numbers, enums, repairAbsence(numbers, current));
  repairReads(numbers);
  repairRawItems(COMPILER);
  repairMethods(numbers);
  repairLongTerminators({
    check: "_checkTerminator",
    writeTerminated: "_writeTerminated",
    writePadded: "_writePadded",
    end: ";",
    byte: (value) => `(byte) ${value}`,
  });
}

export const repairs: Repairs = { dialect, install, finish };
