import { breaksOf, gravestFirst, type Change } from "../../model/change.js";
import { markAccepted, type Acceptance } from "./acceptance.js";
import { subjects } from "./change-log.js";
import { compareFormat } from "./compare-format.js";
import { compareImports } from "./compare-meta.js";
import { findCrossings } from "./crossings.js";
import { matchDefinitions } from "./match-definitions.js";
import { matchMembers } from "./match-members.js";
import { Matching } from "./matching.js";
import { addShifts } from "./shifts.js";
import { Side, type Models, type Sides } from "./side.js";
import { usedByImporter } from "./used-parts.js";
import { code } from "./wording.js";

/** Works out which parts of two revisions of a format, and of its imports, are the same thing. */
export function alignModels(old: Models, current: Models, renamedIds: Map<string, string>): Sides {
  const matching = new Matching();
  const sides: Sides = {
    matching,
    crossings: new Map(),
    old: new Side(old, matching),
    current: new Side(current, matching),
  };
  matching.byKey(old.formats.slice(0, 1), current.formats.slice(0, 1), () => "");
  matching.byKey(old.formats, current.formats, ({ id }) => id);
  matching.byKey(old.formats, current.formats, ({ id }) => renamedIds.get(id) ?? id);
  for (const [before, after] of matching.pairs(current.formats)) matchDefinitions(sides, before, after);
  matchMembers(sides);
  findCrossings(sides);
  return sides;
}

/**
 * The changes of the first format, with one for each import whose own changes reach it. The imports in
 * `faulty`, by file, are left out: they have an error, which is reported once.
 */
export function compareModels(sides: Sides, accept: Acceptance[], faulty: Set<string>): Change[] {
  const [main, ...imports] = sides.matching.pairs(sides.current.formats);
  if (!main) return [];
  const [old, current] = main;
  const log = compareFormat(sides, old, current);
  compareImports(sides, old, current, log);

  const reached = new Map<string, Change>();
  const isUsed = usedByImporter(sides);
  for (const [before, after] of imports.filter(([, { file }]) => !faulty.has(file))) {
    const all = compareFormat(sides, before, after).changes.filter(({ impact }) => impact !== "docs");
    if (all.length === 0) continue;
    const changes = gravestFirst(markAccepted(all.filter(isUsed), accept));
    // What is accepted in the import is accepted here.
    const open = changes.filter(({ impact, accepted }) => impact === "breaking" && !accepted);
    const [first = changes[0]] = open;
    const others = changes.length > 1 ? ` (and ${changes.length - 1} more)` : "";
    const message = first
      ? `reached by a change in the imported ${code(after.id)}: ${first.message}${others}`
      : `the imported ${code(after.id)} changed, but in nothing that this format uses`;
    const breaks = breaksOf(open.length > 0 ? open : changes);
    const change = log.add(subjects.format(current.id), "reached", breaks, message);
    change.via = after.id;
    if (first?.accepted) change.accepted = first.accepted;
    if (first) reached.set(after.id, change);
  }
  addShifts(sides, current, log, reached);
  return log.changes;
}
