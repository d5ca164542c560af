import type { Precompiled } from "../../compiler/precompile.js";
import { worstImpact, type Change } from "../../model/change.js";
import { subjects } from "./change-log.js";
import { compareFormat } from "./compare-format.js";
import { compareImports } from "./compare-meta.js";
import { matchDefinitions } from "./match-definitions.js";
import { matchMembers } from "./match-members.js";
import { Matching } from "./matching.js";
import { addShifts } from "./shifts.js";
import { Side, type Sides } from "./side.js";
import { code } from "./wording.js";

/** Works out which parts of two revisions of a format, and of its imports, are the same thing. */
export function alignModels(old: Precompiled, current: Precompiled, renamedIds: Map<string, string>): Sides {
  const matching = new Matching();
  const sides = { matching, old: new Side(old, matching), current: new Side(current, matching) };
  matching.pair(old.formats[0], current.formats[0]);
  matching.byKey(old.formats, current.formats, ({ id }) => id);
  matching.byKey(old.formats, current.formats, ({ id }) => renamedIds.get(id) ?? id);
  for (const [before, after] of matching.pairs(current.formats)) matchDefinitions(sides, before, after);
  matchMembers(sides);
  return sides;
}

/** The changes of the first format, with one for each import whose own changes reach it. */
export function compareModels(sides: Sides): Change[] {
  const [main, ...imports] = sides.matching.pairs(sides.current.formats);
  if (!main) return [];
  const [old, current] = main;
  const log = compareFormat(sides, old, current);
  compareImports(sides, old, current, log);

  const reached = new Map<string, Change>();
  for (const [before, after] of imports) {
    const changes = compareFormat(sides, before, after).changes.filter(({ impact }) => impact !== "docs");
    const impact = worstImpact(changes);
    if (!impact) continue;
    const first = changes.find((change) => change.impact === impact)?.message;
    const others = changes.length > 1 ? ` (and ${changes.length - 1} more)` : "";
    const message = `reached by a change in the imported ${code(after.id)}: ${first}${others}`;
    reached.set(
      after.id,
      Object.assign(log.add(subjects.format(current.id), "reached", impact, message), { via: after.id }),
    );
  }
  addShifts(sides, current, log, reached);
  return log.changes;
}
