import { repairAlignment } from "../../compiler/generate/alignment.js";
import { HELPERS_NOTICE, helpersIn } from "../../compiler/generate/helpers.js";
import { repairMovingCount } from "../../compiler/generate/moving-count.js";
import { repairNumbers } from "../../compiler/generate/numbers/index.js";
import { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { repairPadding } from "../../compiler/generate/padding.js";
import { repairRawItems } from "../../compiler/generate/raw-items.js";
import type { Repairs } from "../../compiler/generate/session.js";
import { repairSwitches } from "../../compiler/generate/switches.js";
import { repairUntilIndex } from "../../compiler/generate/until-index.js";
import { repairInterpolation } from "../../compiler/generate/interpolation.js";
import { repairTexts } from "../../compiler/generate/text.js";
import { dialect } from "./dialect.js";
import { COMPILER, repairRuntime, TRANSLATOR } from "./runtime.js";

function install(): void {
  const numbers = new NumberWriter(dialect);
  repairTexts(COMPILER);
  repairInterpolation(TRANSLATOR);
  repairAlignment(COMPILER);
  repairPadding(COMPILER);
  repairRawItems(COMPILER);
  repairUntilIndex(COMPILER);
  repairMovingCount(COMPILER, "var");
  repairNumbers(numbers, { compiler: COMPILER, translator: TRANSLATOR });
  repairSwitches(numbers, { compiler: COMPILER, trait: "SwitchIfOps" });
  repairRuntime();
}

/** Helpers go last in the module's function, from where they are hoisted. */
function finish(text: string): string {
  const helpers = helpersIn(text, "javascript");
  return helpers.length === 0
    ? text
    : text.replace(/\}\);\n$/, (end) => `\n// ${HELPERS_NOTICE}\n${helpers.join("\n\n")}\n${end}`);
}

export const repairs: Repairs = { dialect, install, finish };
