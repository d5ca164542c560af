import { repairAlignment } from "../../compiler/generate/alignment.js";
import { HELPERS_NOTICE, helpersIn } from "../../compiler/generate/helpers.js";
import { shadowingSites } from "../../compiler/generate/names/renames.js";
import { repairNumbers } from "../../compiler/generate/numbers/index.js";
import { repairMixedSwitches } from "../../compiler/generate/numbers/mixed-switches.js";
import { NumberWriter } from "../../compiler/generate/numbers/writer.js";
import { repairPadding } from "../../compiler/generate/padding.js";
import { repairRotation } from "../../compiler/generate/processing.js";
import { currentJob, repaired, rewrite, type Repairs } from "../../compiler/generate/session.js";
import { repairInterpolation } from "../../compiler/generate/interpolation.js";
import { repairTexts } from "../../compiler/generate/text.js";
import type { Format } from "../../model/format.js";
import { partsOf } from "../../model/type.js";
import { builtIn, COMPILER, spellBuiltIns, TRANSLATOR } from "./code.js";
import { dialect } from "./dialect.js";
import { repairEnums } from "./enums.js";
import { formatsInModule, forwardingModule, reachedFrom, repairModules } from "./modules.js";
import { repairPresence, withoutUnreadFlags } from "./presence.js";
import { withRoutinesInView } from "./routines.js";
import { repairRuntime } from "./runtime.js";
import { repairStrings } from "./strings.js";
import { repairStructure, withAncestors } from "./structure.js";
import { repairNimSwitches } from "./switches.js";
import { repairValidation } from "./validation.js";
import { BOX, repairValues } from "./values.js";

const HIDDEN = {
  kind: "code",
  message: "A conversion names its module where an imported enum has a member of its name.",
};

/** A later patch of a method runs around an earlier one. */
function install(): void {
  const numbers = new NumberWriter(dialect);
  repairTexts(COMPILER, { stopsOn: null });
  repairInterpolation(TRANSLATOR);
  repairEnums();
  repairStrings();
  repairRuntime(numbers);
  repairRotation(COMPILER, { min: 0n, max: 8n });
  repairValidation();
  repairNimSwitches(numbers);
  repairStructure();
  repairAlignment(COMPILER);
  repairPadding(COMPILER);
  repairNumbers(numbers, { compiler: COMPILER, translator: TRANSLATOR });
  repairMixedSwitches();
  repairPresence(numbers);
  repairValues();
  repairModules();
}

/** Whether another module may have to box an argument for this one. */
const takesAny = ({ types }: Format) =>
  types.some(({ params }) => params.some(({ type }) => partsOf(type).some(({ kind }) => kind === "any")));

/** Helpers go before the specs' imports and types, where none of their names can hide one of Nim's. */
function finish(text: string, format: Format): string {
  const forwarding = forwardingModule(format);
  if (forwarding) return forwarding;
  const reached = reachedFrom(format.id);
  // The compiler writes a conversion as a call of the type.
  const code = withRoutinesInView(withAncestors(withoutUnreadFlags(text)), reached).replaceAll(
    "KaitaiWide(",
    "ksWide(",
  );
  const needed = formatsInModule(format.id).some(takesAny) ? repaired(BOX, `KaitaiBox ${code}`) : code;
  const helpers = helpersIn(needed.replace(/##\[[^]*?\]##|\.KaitaiBox/g, ""), "nim");
  const block = helpers.length > 0 ? `\n# ${HELPERS_NOTICE}\n${helpers.join("\n\n")}\n\n` : "";
  const hidden = reached.flatMap((each) => shadowingSites(each, currentJob().target));
  const namesOf = (sites: typeof hidden) => new Set(sites.map(({ id }) => id.replaceAll("_", "")));
  // An import renames only the ids that get in the way of its own code.
  const imported = namesOf(hidden.filter((site) => site.format !== format && site.role === "enumMember"));
  const qualified = rewrite(HIDDEN, code, /(?<![\w.\0"])[a-z]\w*(?=\()/g, (name = "") =>
    imported.has(name) ? builtIn(name) : name,
  );
  return spellBuiltIns(
    qualified.replace(/(?<=^import options\n)\n?/m, (gap) => block || gap),
    namesOf(hidden),
  );
}

export const repairs: Repairs = { dialect, install, finish };
