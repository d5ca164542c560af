import type { EnumDef } from "../../model/type.js";
import { nameOf } from "../../model/format.js";
import { child, entriesOf } from "../../spec/node.js";
import { subjects, titleOf, type ChangeLog } from "./change-log.js";
import { compareNotes } from "./notes.js";
import { parentOf, type Side, type Sides } from "./side.js";
import { code, transition } from "./wording.js";

/** Reports the members that differ between two revisions of an enum. */
export function compareEnum(sides: Sides, old: EnumDef, current: EnumDef, log: ChangeLog): void {
  const { matching } = sides;
  const [before, after] = [nodesOf(sides.old, old), nodesOf(sides.current, current)];
  for (const member of matching.single(old.members))
    log.say(subjects.member(current, member), "removed", "breaking", ` (${member.value}) removed`);
  for (const member of current.members) {
    const about = subjects.member(current, member);
    const earlier = matching.oldOf(member);
    if (!earlier) {
      log.say(about, "added", "compatible", ` (${member.value}) added`);
      continue;
    }
    if (earlier.id !== member.id)
      log.add(
        about,
        "renamed",
        "breaking",
        `${titleOf(subjects.member(old, earlier))} renamed to ${code(member.id)}`,
      );
    if (earlier.value !== member.value)
      log.say(about, "changed", "breaking", `: ${transition("value", earlier.value, member.value)}`);
    log.notes(about, compareNotes(before.get(earlier), after.get(member)));
  }
}

function nodesOf(side: Side, { path, members }: EnumDef) {
  const entries = entriesOf(child(side.nodeOf(parentOf(path)), "enums", nameOf(path)));
  return new Map(members.map((member, index) => [member, entries[index]?.[1].value]));
}
