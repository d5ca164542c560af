import { nameOf, type Format } from "../../model/format.js";
import type { EnumDef, TypeDef } from "../../model/type.js";
import { ChangeLog, CODE, NOTHING, subjects, titleOf, type Subject } from "./change-log.js";
import { compareEnum } from "./compare-enum.js";
import { FieldComparer } from "./compare-field.js";
import { compareCrossings, compareMembers } from "./compare-members.js";
import { compareMeta } from "./compare-meta.js";
import { placeOf } from "./match-definitions.js";
import { parentOf, type Side, type Sides } from "./side.js";
import { code } from "./wording.js";

/** Finds what differs in the types and enums that one spec defines. */
export function compareFormat(sides: Sides, old: Format, current: Format): ChangeLog {
  const { matching } = sides;
  const log = new ChangeLog(current.id);
  if (old.id !== current.id)
    log.add(
      subjects.format(current.id),
      "renamed",
      CODE,
      `format ${code(old.id)} renamed to ${code(current.id)}`,
    );

  function compareLists<T extends TypeDef | EnumDef>(
    olds: T[],
    news: T[],
    about: (each: T) => Subject,
  ): void {
    // What came or went with the type around it is not listed again.
    const outermost = (all: T[], side: Side) =>
      matching.single(all).filter(({ path }) => {
        const parent = side.types.get(parentOf(path));
        return !parent || matching.single([parent]).length === 0;
      });
    for (const each of outermost(olds, sides.old))
      log.say(about({ ...each, path: placeOf(each.path, sides.old) }), "removed", CODE, " removed");
    for (const each of outermost(news, sides.current)) log.say(about(each), "added", NOTHING, " added");
    for (const [before, after] of matching.pairs(news)) {
      if (placeOf(before.path, sides.old) === after.path) continue;
      const kind = nameOf(before.path) === nameOf(after.path) ? "moved" : "renamed";
      log.add(about(after), kind, CODE, `${titleOf(about(before))} ${kind} to ${code(about(after).name)}`);
    }
  }
  compareLists(old.types.slice(1), current.types.slice(1), subjects.type);
  compareLists(old.enums, current.enums, subjects.enum);

  const fields = new FieldComparer(sides, log);
  for (const [before, after] of matching.pairs(current.types)) {
    compareMeta(sides, before, after, log);
    compareMembers(sides, before, after, log, fields);
  }
  compareCrossings(sides, log, fields);
  for (const [before, after] of matching.pairs(current.enums)) compareEnum(sides, before, after, log);
  return log;
}
