import { syntaxOf } from "../../compiler/bridge/syntax.js";
import { repairAbsence } from "../../compiler/generate/absence.js";
import { repairAlignment } from "../../compiler/generate/alignment.js";
import { HELPERS_NOTICE, helpersIn } from "../../compiler/generate/helpers.js";
import { repairNumbers } from "../../compiler/generate/numbers/index.js";
import { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { emit, indented } from "../../compiler/generate/output.js";
import { repairPadding } from "../../compiler/generate/padding.js";
import { repairProcessedItems, repairRawItems } from "../../compiler/generate/raw-items.js";
import type { Repairs } from "../../compiler/generate/session.js";
import { repairSwitches, type SwitchStyle } from "../../compiler/generate/switches.js";
import { repairLiterals } from "../../compiler/generate/text.js";
import { repairUntilIndex } from "../../compiler/generate/until-index.js";
import { dialect } from "./dialect.js";
import { repairExpressions, TRANSLATOR } from "./expressions.js";
import { addFeatures, codeOf, COMPILER } from "./features.js";
import { repairReading, withIndexes } from "./reading.js";

/** `undef` equals 0 and the empty string. */
const switches: SwitchStyle = {
  compiler: COMPILER,
  trait: "SwitchIfOps",
  ifPresent(compiler, subject, then, otherwise) {
    emit(compiler, `if (defined(${codeOf(compiler, syntaxOf(subject.expression))})) {`);
    indented(compiler, then);
    if (otherwise) {
      emit(compiler, "} else {");
      indented(compiler, otherwise);
    }
    emit(compiler, "}");
  },
};

function install(): void {
  const [numbers, classes] = [new NumberWriter(dialect), { compiler: COMPILER, translator: TRANSLATOR }];
  repairLiterals();
  addFeatures();
  repairExpressions();
  repairReading();
  repairAlignment(COMPILER);
  repairPadding(COMPILER);
  repairUntilIndex(COMPILER);
  repairRawItems(COMPILER);
  repairProcessedItems(COMPILER);
  repairNumbers(numbers, classes);
  repairAbsence(numbers, classes, { isPresent: (code) => `defined(${code})`, needsGuard: () => true });
  repairSwitches(numbers, switches);
}

/** Helpers are private to their file, so they go before its first package. */
function withHelpers(text: string): string {
  const helpers = helpersIn(text, "perl");
  if (helpers.length === 0) return text;
  return text.replace(/^#{72}$/m, (rule) => `# ${HELPERS_NOTICE}\n${helpers.join("\n\n")}\n\n${rule}`);
}

export const repairs: Repairs = { dialect, install, finish: (text) => withHelpers(withIndexes(text)) };
