import { repairAbsence } from "../../compiler/generate/absence.js";
import { repairAlignment } from "../../compiler/generate/alignment.js";
import { repairFloatLiterals } from "../../compiler/generate/float-literals.js";
import { HELPERS_NOTICE, helpersIn } from "../../compiler/generate/helpers.js";
import { repairNumbers } from "../../compiler/generate/numbers/index.js";
import { repairMixedSwitches } from "../../compiler/generate/numbers/mixed-switches.js";
import { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { repairPadding } from "../../compiler/generate/padding.js";
import { repairRawUntil, repairRotation } from "../../compiler/generate/processing.js";
import type { Repairs } from "../../compiler/generate/session.js";
import { repairSwitches } from "../../compiler/generate/switches.js";
import { repairInterpolation } from "../../compiler/generate/interpolation.js";
import { repairTexts } from "../../compiler/generate/text.js";
import { repairTypeNames } from "../../compiler/generate/type-names.js";
import { repairUntilIndex } from "../../compiler/generate/until-index.js";
import { repairUntilItem } from "../../compiler/generate/until-item.js";
import { constantOf } from "../../model/typing/typed.js";
import { repairCasts } from "./casts.js";
import { CLASSES, COMPILER } from "./classes.js";
import { dialect } from "./dialect.js";
import { repairMethods } from "./methods.js";
import { repairOptionals } from "./optional.js";
import { repairPlaces } from "./places.js";
import { DECIMAL, plain } from "./types.js";

/** A later patch wraps an earlier one, so those that write code themselves come first. */
function install(): void {
  const numbers = new NumberWriter(dialect);
  repairOptionals();
  repairMethods(numbers);
  repairCasts(numbers);
  repairPlaces(numbers);
  repairFloatLiterals(CLASSES.translator);
  repairTexts(COMPILER);
  repairInterpolation(CLASSES.translator);
  repairTypeNames();
  repairAlignment(COMPILER);
  repairPadding(COMPILER);
  repairUntilIndex(COMPILER);
  repairUntilItem(COMPILER, "M_");
  repairRawUntil(COMPILER);
  repairRotation(COMPILER, { min: -7n, max: 7n });
  repairNumbers(numbers, CLASSES);
  repairMixedSwitches();
  repairSwitches(numbers, {
    compiler: COMPILER,
    trait: "SwitchIfOps",
    needsLiterals: true,
    needsChain: ({ type }, labels) =>
      plain(type) === DECIMAL || labels.some((label) => constantOf(label) === undefined),
  });
  repairAbsence(numbers, CLASSES, {
    isPresent: (code) => `${code} != null`,
    isTrue: (code) => `${code} == true`,
    needsGuard: ({ type }) => type.kind === "bytes",
  });
}

/** Helpers are private methods of the top-level class, which all of its types can call. */
function finish(text: string): string {
  const helpers = helpersIn(text, "csharp");
  if (helpers.length === 0) return text;
  const block = `// ${HELPERS_NOTICE}\n${helpers.join("\n\n")}`.replace(/^(?=[^#\n])/gm, " ".repeat(8));
  return text.replace(/ {4}\}\n\}\n$/, (end) => `\n${block}\n${end}`);
}

export const repairs: Repairs = { dialect, install, finish };
