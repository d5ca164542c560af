import { repairAlignment } from "../../compiler/generate/alignment.js";
import { repairFloatLiterals } from "../../compiler/generate/float-literals.js";
import { HELPERS_NOTICE, helpersIn } from "../../compiler/generate/helpers.js";
import { repairNumbers } from "../../compiler/generate/numbers/index.js";
import { repairSigned } from "../../compiler/generate/numbers/signed.js";
import { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { repairPadding } from "../../compiler/generate/padding.js";
import { repairProcessedItems } from "../../compiler/generate/raw-items.js";
import type { Repairs } from "../../compiler/generate/session.js";
import { repairSwitches } from "../../compiler/generate/switches.js";
import { repairInterpolation } from "../../compiler/generate/interpolation.js";
import { repairTexts } from "../../compiler/generate/text.js";
import { repairUntilIndex } from "../../compiler/generate/until-index.js";
import { repairComparisons } from "./comparisons.js";
import { dialect, integers } from "./dialect.js";
import { COMPILER, repairRuntime, TRANSLATOR } from "./runtime.js";

function install(): void {
  const [numbers, classes] = [new NumberWriter(dialect), { compiler: COMPILER, translator: TRANSLATOR }];
  repairFloatLiterals(TRANSLATOR);
  repairTexts(COMPILER, { dropsRefs: true });
  repairInterpolation(TRANSLATOR);
  repairAlignment(COMPILER);
  repairPadding(COMPILER);
  repairUntilIndex(COMPILER);
  repairProcessedItems(COMPILER);
  repairNumbers(numbers, classes);
  repairSigned(numbers, classes, integers);
  repairSwitches(numbers, { compiler: COMPILER, trait: "SwitchOps", wrapsLabels: true });
  repairComparisons(numbers);
  repairRuntime();
}

const indented = (code: string) => code.replace(/^(?=.)/gm, "    ");

/** Helpers are global functions, which every namespace sees. The first parser that is loaded defines each. */
function finish(text: string): string {
  const helpers = helpersIn(text, "php").map(
    (code) => `if (!function_exists('${/^function (\w+)/m.exec(code)?.[1]}')) {\n${indented(code)}\n}`,
  );
  if (helpers.length === 0) return text;
  return `${text}\n// ${HELPERS_NOTICE}\nnamespace {\n${indented(helpers.join("\n\n"))}\n}\n`;
}

export const repairs: Repairs = { dialect, install, finish };
