import { precompile, type PrecompileResult } from "../../compiler/precompile.js";
import { gravestFirst, type FormatChanges } from "../../model/change.js";
import { isError } from "../../model/problem.js";
import { readInfo } from "../../spec/info.js";
import { ChangeLog, subjects } from "./change-log.js";
import { alignModels, compareModels } from "./compare-models.js";
import { valueKey } from "./notes.js";
import { describePair, type UnitPair } from "./pair-specs.js";
import { code } from "./wording.js";

/** Compiles and compares two revisions of one format. */
export function compareUnit(pair: UnitPair): FormatChanges {
  const current = pair.current && precompile(pair.current);
  const old = current && pair.old && precompile(pair.old);
  const format = describePair(pair);
  const log = new ChangeLog(format.id);
  const about = subjects.format(format.id);
  const error = current?.compiled ? undefined : current?.problems.find(isError);
  const cause =
    error && `${code(`${error.file}:${error.line}:${error.column}`)}: ${error.message.replace(/\s+/g, " ")}`;
  const sides =
    old?.compiled && current?.compiled && alignModels(old.compiled, current.compiled, pair.renamedIds);

  if (!current) log.say(about, "removed", "breaking", " removed");
  else if (!old)
    log.say(about, "added", "compatible", cause ? ` added, but it does not compile: ${cause}` : " added");
  else if (old.compiled && cause) log.say(about, "broken", "breaking", ` no longer compiles: ${cause}`);
  else if (!old.compiled && !cause) log.say(about, "mended", "compatible", " had an error and now compiles");
  else if (cause && contentOf(old) !== contentOf(current))
    log.say(about, "broken", "compatible", ` was edited, but still does not compile: ${cause}`);
  if (error && log.changes[0]) format.error = error;
  if (old && format.oldFile !== format.file && readInfo(old.document).id === format.id)
    log.say(
      about,
      "moved",
      "compatible",
      ` moved from ${code(format.oldFile ?? "")} to ${code(format.file ?? "")}`,
    );

  format.changes = gravestFirst([...log.changes, ...(sides ? compareModels(sides) : [])]);
  if (format.changes.length > 0 && format.changes.every(({ kind }) => kind === "reached"))
    format.status = "reached";
  return format;
}

const contentOf = ({ document }: PrecompileResult) =>
  document.root ? valueKey(document.root) : document.text;
