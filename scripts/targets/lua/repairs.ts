import { repairAlignment } from "../../compiler/generate/alignment.js";
import { repairFloatLiterals } from "../../compiler/generate/float-literals.js";
import { repairEnumImports } from "../../compiler/generate/enum-imports.js";
import { HELPERS_NOTICE, helpersIn } from "../../compiler/generate/helpers.js";
import { repairNumbers } from "../../compiler/generate/numbers/index.js";
import { repairSigned } from "../../compiler/generate/numbers/signed.js";
import { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { edited } from "../../compiler/generate/output.js";
import { repairPadding } from "../../compiler/generate/padding.js";
import { patch, rewrite, type Repairs } from "../../compiler/generate/session.js";
import { repairSwitches } from "../../compiler/generate/switches.js";
import { repairInterpolation } from "../../compiler/generate/interpolation.js";
import { repairTexts } from "../../compiler/generate/text.js";
import type { Format } from "../../model/format.js";
import { dialect, integers } from "./dialect.js";
import { tableOf } from "./encodings.js";
import { repairExpressions, TRANSLATOR } from "./expressions.js";
import { COMPILER, repairReading } from "./reading.js";

const CYCLE = {
  kind: "imports",
  message: "The module marks itself as loaded, since what it imports also imports it.",
};

const WINDOW = {
  kind: "process",
  message: "zlib data may have a window under 32 kB, which `zzlib` refuses.",
};

function install(): void {
  const [numbers, classes] = [new NumberWriter(dialect), { compiler: COMPILER, translator: TRANSLATOR }];
  repairFloatLiterals(TRANSLATOR);
  repairTexts(COMPILER, { stopsOn: /^\n*$/ });
  repairInterpolation(classes.translator);
  repairExpressions();
  repairReading(numbers);
  patch<unknown[], undefined>(COMPILER, "attrProcess", (self, original, ...args) =>
    edited(
      self,
      WINDOW,
      () => original(...args),
      (code) => code.replace(/(?<=process_zlib\().*\)$/m, "_widest_window($&)"),
    ),
  );
  repairAlignment(COMPILER);
  repairPadding(COMPILER);
  repairEnumImports(COMPILER, TRANSLATOR, ["doEnumById", "doEnumByLabel"]);
  repairNumbers(numbers, classes);
  repairSigned(numbers, classes, integers);
  repairSwitches(numbers, { compiler: COMPILER, trait: "SwitchIfOps", wrapsLabels: true });
}

/** `require` loads modules that need each other for ever. Their classes are globals, used only while parsing. */
function markedAsLoaded(text: string, format: Format, formats: Format[]): string {
  const reached = new Set(format.imports);
  for (const id of reached)
    for (const next of formats.find((each) => each.id === id)?.imports ?? []) reached.add(next);
  if (!reached.has(format.id)) return text;
  return rewrite(
    CYCLE,
    text,
    /^local class = /m,
    (start) => `if ... then package.loaded[...] = true end\n${start}`,
  );
}

/** Helpers are local, so they go before the code, after the last `require`. */
function withHelpers(text: string): string {
  const encodings = new Set([...text.matchAll(/, _ENCODINGS\["([\w-]+)"\]\)/g)].map(([, name = ""]) => name));
  const tables = [...encodings].map((name) => `_ENCODINGS["${name}"] = ${tableOf(name)}`);
  const helpers = [
    ...helpersIn(text, "lua"),
    ...(tables.length > 0 ? [`local _ENCODINGS = {}\n${tables.join("\n")}`] : []),
  ];
  if (helpers.length === 0) return text;
  return text.replace(
    /^local class = (?:.+\n)+/m,
    (start) => `${start}\n-- ${HELPERS_NOTICE}\n${helpers.join("\n\n")}\n`,
  );
}

export const repairs: Repairs = {
  dialect,
  install,
  finish: (text, format, formats) => withHelpers(markedAsLoaded(text, format, formats)),
};
