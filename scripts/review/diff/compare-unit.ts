import { precompile, type PrecompileResult } from "../../compiler/precompile.js";
import { gravestFirst, type FormatChanges } from "../../model/change.js";
import { isError } from "../../model/problem.js";
import { readInfo } from "../../spec/info.js";
import type { Acceptance } from "./acceptance.js";
import { BOTH, ChangeLog, CODE, NOTHING, subjects } from "./change-log.js";
import { alignModels, compareModels } from "./compare-models.js";
import { valueKey } from "./notes.js";
import { describePair, type UnitPair } from "./pair-specs.js";
import type { Sides } from "./side.js";
import { sketch } from "./sketch/index.js";
import { code, placed } from "./wording.js";

/** One format's changes, and the files of the imports whose errors came or went. */
export interface UnitChanges {
  format: FormatChanges;
  sharesFateOf: string[];
}

/** Compiles and compares two revisions of one format. An error in an import is left to that import. */
export function compareUnit(pair: UnitPair, accept: Acceptance[] = []): UnitChanges {
  const current = pair.current && precompile(pair.current);
  const old = current && pair.old && precompile(pair.old);
  const format = describePair(pair);
  const log = new ChangeLog(format.id);
  const about = subjects.format(format.id);
  const sides = old && alignRevisions(pair, old, current);
  const faulty = new Set(current?.causes.map(({ file }) => file));
  const found = sides ? compareModels(sides, accept, faulty) : [];
  const [before, error] = [old && ownError(old), current && (ownError(current) ?? current.causes[0])];
  const isOwn = error?.file === format.file;
  const isEdited = old && contentOf(old) !== contentOf(current);
  // What was not compared may break anything.
  const [lost, gap] = sides || !old ? [CODE, ""] : [BOTH, ", and nothing was compared"];
  const cause = error && (isOwn ? placed(error) : `its import ${code(error.file)} has an error`);

  if (!current) log.say(about, "removed", CODE, " removed");
  else if (!old && cause) log.say(about, "added", CODE, ` added, but it does not compile: ${cause}`);
  else if (!old) log.say(about, "added", NOTHING, " added");
  else if (cause && (isEdited || (isOwn && !before))) {
    const fate = old.compiled ? "no longer compiles" : "was edited, but still does not compile";
    log.say(about, "broken", lost, ` ${fate}${gap}: ${cause}`);
  } else if (before && !cause)
    log.say(about, "mended", sides ? NOTHING : BOTH, ` had an error and now compiles${gap}`);
  if (error && (log.changes[0] || old?.compiled)) format.error = error;
  if (old && !pair.isNamed && format.oldFile !== format.file && readInfo(old.document).id === format.id) {
    const files = `${code(format.oldFile ?? "")} to ${code(format.file ?? "")}`;
    log.say(about, "moved", NOTHING, ` moved from ${files}`);
  }

  format.changes = gravestFirst([...log.changes, ...found]);
  if (format.changes.length > 0 && format.changes.every(({ kind }) => kind === "reached"))
    format.status = "reached";
  const hasTurned = old && !old.compiled !== !current.compiled;
  return {
    format,
    sharesFateOf: hasTurned ? [...old.causes, ...current.causes].map(({ file }) => file) : [],
  };
}

function alignRevisions(pair: UnitPair, old: PrecompileResult, current: PrecompileResult): Sides | undefined {
  const [before, after] =
    old.compiled && current.compiled
      ? [old.compiled, current.compiled]
      : [pair.old, pair.current].map((unit) => unit && sketch(unit));
  return before && after && alignModels(before, after, pair.renamedIds);
}

const ownError = ({ problems }: PrecompileResult) =>
  problems.find((problem) => isError(problem) && problem.rule !== "import-broken");

const contentOf = ({ document }: PrecompileResult) =>
  document.root ? valueKey(document.root) : document.text;
