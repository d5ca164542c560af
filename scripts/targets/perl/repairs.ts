import { repairInterpolation } from "../../compiler/generate/interpolation.js";
import { repairAlignment } from "../../compiler/generate/alignment.js";
import { HELPERS_NOTICE, helpersIn } from "../../compiler/generate/helpers.js";
import { repairNumbers } from "../../compiler/generate/numbers/index.js";
import { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { repairPadding } from "../../compiler/generate/padding.js";
import { repairProcessedItems, repairRawItems } from "../../compiler/generate/raw-items.js";
import type { Repairs } from "../../compiler/generate/session.js";
import { repairLiterals } from "../../compiler/generate/text.js";
import { repairUntilIndex } from "../../compiler/generate/until-index.js";
import { repairAbsence } from "./absence.js";
import { dialect } from "./dialect.js";
import { repairExpressions, TRANSLATOR } from "./expressions.js";
import { addFeatures, COMPILER } from "./features.js";
import { repairReading, withIndexes } from "./reading.js";

function install(): void {
  const numbers = new NumberWriter(dialect);
  repairLiterals();
  repairInterpolation(TRANSLATOR);
  addFeatures();
  repairExpressions();
  repairReading();
  repairAlignment(COMPILER);
  repairPadding(COMPILER);
  repairUntilIndex(COMPILER);
  repairRawItems(COMPILER);
  repairProcessedItems(COMPILER);
  repairNumbers(numbers, { compiler: COMPILER, translator: TRANSLATOR });
  repairAbsence(numbers);
}

/** Helpers are private to their file, so they go before its first package. */
function withHelpers(text: string): string {
  const helpers = helpersIn(text, "perl");
  if (helpers.length === 0) return text;
  return text.replace(/^#{72}$/m, (rule) => `# ${HELPERS_NOTICE}\n${helpers.join("\n\n")}\n\n${rule}`);
}

export const repairs: Repairs = { dialect, install, finish: (text) => withHelpers(withIndexes(text)) };
