import { repairAlignment } from "../../compiler/generate/alignment.js";
import { followMembers } from "../../compiler/generate/current.js";
import { repairNumbers } from "../../compiler/generate/numbers/index.js";
import { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { repairPadding } from "../../compiler/generate/padding.js";
import { repairRawUntil, repairRotation } from "../../compiler/generate/processing.js";
import type { Repairs } from "../../compiler/generate/session.js";
import { repairSwitches } from "../../compiler/generate/switches.js";
import { repairInterpolation } from "../../compiler/generate/interpolation.js";
import { repairTexts } from "../../compiler/generate/text.js";
import { repairTypeNames } from "../../compiler/generate/type-names.js";
import { repairUntilIndex } from "../../compiler/generate/until-index.js";
import { constantOf } from "../../model/typing/typed.js";
import { absentSubjects, repairAbsence } from "./absence.js";
import { repairAny } from "./any.js";
import { repairArrays } from "./arrays.js";
import { repairCases } from "./cases.js";
import { CLASSES, COMPILER } from "./classes.js";
import { dialect } from "./dialect.js";
import { repairEnums } from "./enums.js";
import { finish } from "./finish.js";
import { repairItems } from "./items.js";
import { limits } from "./limits.js";
import { repairPlaces } from "./places.js";
import { repairPointers } from "./pointers.js";
import { repairRawDefault } from "./raw-default.js";
import { repairRequired } from "./required.js";
import { repairScope } from "./scope.js";
import { repairStrings } from "./text.js";
import { WIDE } from "./types.js";

/** A later patch wraps an earlier one, so those that write code themselves come first. */
function install(): void {
  const numbers = new NumberWriter(dialect);
  repairStrings(numbers);
  repairItems();
  repairEnums(numbers);
  repairPointers(numbers);
  repairArrays(numbers);
  repairPlaces(numbers);
  repairCases();
  repairRawDefault();
  repairTexts(COMPILER);
  repairInterpolation(CLASSES.translator);
  repairTypeNames();
  repairAlignment(COMPILER);
  repairPadding(COMPILER);
  repairUntilIndex(COMPILER);
  repairRawUntil(COMPILER);
  repairRotation(COMPILER, { min: 0n, max: 8n });
  repairNumbers(numbers, CLASSES);
  repairSwitches(numbers, {
    compiler: COMPILER,
    trait: "SwitchIfOps",
    needsLiterals: true,
    needsChain: ({ type }, labels) =>
      type === WIDE || labels.some((label) => constantOf(label) === undefined),
    ...absentSubjects,
  });
  const current = followMembers(COMPILER, ["attrParse"]);
  repairAbsence(numbers, current);
  repairRequired(numbers, current);
  repairAny(numbers);
  repairScope();
}

export const repairs: Repairs = { dialect, install, finish, limits };
