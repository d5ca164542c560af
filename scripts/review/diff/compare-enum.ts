import { membersOf, type EnumDef } from "../../model/type.js";
import { nameOf } from "../../model/format.js";
import { child, entriesOf } from "../../spec/node.js";
import { BOTH, CODE, DATA, NOTHING, subjects, titleOf, type ChangeLog } from "./change-log.js";
import { compareNotes } from "./notes.js";
import { parentOf, type Side, type Sides } from "./side.js";
import { code, transition } from "./wording.js";

/** Reports the members that differ between two revisions of an enum. */
export function compareEnum(sides: Sides, old: EnumDef, current: EnumDef, log: ChangeLog): void {
  const { matching } = sides;
  const [before, after] = [nodesOf(sides.old, old), nodesOf(sides.current, current)];
  const removed = matching.single(old.members);
  const effect = removed.length > 0 && isEnforced(current, sides.current) ? BOTH : CODE;
  for (const member of removed)
    log.say(subjects.member(current, member), "removed", effect, ` (${member.value}) removed`);
  for (const member of current.members) {
    const about = subjects.member(current, member);
    const earlier = matching.oldOf(member);
    if (!earlier) {
      log.say(about, "added", NOTHING, ` (${member.value}) added`);
      continue;
    }
    if (earlier.id !== member.id)
      log.add(
        about,
        "renamed",
        CODE,
        `${titleOf(subjects.member(old, earlier))} renamed to ${code(member.id)}`,
      );
    if (earlier.value !== member.value)
      log.say(about, "changed", DATA, `: ${transition("value", earlier.value, member.value)}`);
    log.notes(about, compareNotes(before.get(earlier), after.get(member)));
  }
}

/** Whether some field refuses the values that the enum does not name. */
const isEnforced = ({ path }: EnumDef, side: Side) =>
  [...side.types.values()]
    .flatMap(membersOf)
    .some(({ type, valid }) => valid?.inEnum && type.kind === "enum" && type.path === path);

function nodesOf(side: Side, { path, members }: EnumDef) {
  const entries = entriesOf(child(side.nodeOf(parentOf(path)), "enums", nameOf(path)));
  return new Map(members.map((member, index) => [member, entries[index]?.[1].value]));
}
