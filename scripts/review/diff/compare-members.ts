import { diffArrays } from "diff";
import { formatOf } from "../../model/format.js";
import { membersOf, type Field, type TypeDef } from "../../model/type.js";
import { child } from "../../spec/node.js";
import { isOtherKind } from "./breaks.js";
import { BOTH, CODE, DATA, NOTHING, subjects, titleOf, type ChangeLog } from "./change-log.js";
import type { FieldComparer } from "./compare-field.js";
import { isWrapper } from "./crossings.js";
import { isUnnamed } from "./match-members.js";
import type { Matching } from "./matching.js";
import { compareNotes } from "./notes.js";
import type { Side, Sides } from "./side.js";
import { code, offsetText } from "./wording.js";

/** Reports the params, fields and instances that differ between two revisions of a type. */
export function compareMembers(
  sides: Sides,
  old: TypeDef,
  current: TypeDef,
  log: ChangeLog,
  fields: FieldComparer,
): void {
  const { matching, crossings } = sides;
  for (const field of matching.single(membersOf(old)).filter((each) => !crossings.has(each))) {
    const about = subjects.field({ ...old, path: current.path }, field);
    const isRead = about.subject === "field" && !isWrapper(field, sides.old, sides);
    const change = log.say(about, "removed", !isRead ? CODE : isUnnamed(field) ? DATA : BOTH, " removed");
    if (isRead) log.causes.set(field, change);
  }
  const displaced = new Set(
    (["params", "fields"] as const).flatMap((list) =>
      inOrder(old[list], current[list], matching).flatMap((run) => (run.added ? run.value : [])),
    ),
  );
  for (const field of membersOf(current).filter((each) => !crossings.has(each))) {
    const earlier = matching.oldOf(field);
    const about = subjects.field(current, field, earlier);
    if (!earlier) {
      const isSafe =
        about.subject === "instance" ||
        isHarmlessTail(field, current, sides.current) ||
        isWrapper(field, sides.current, sides);
      const place =
        about.subject === "field" && field.offsetBits !== null
          ? ` at offset ${offsetText(field.offsetBits)}`
          : "";
      const effect = isSafe ? NOTHING : about.subject === "param" ? CODE : DATA;
      const change = log.say(about, "added", effect, ` added${place}`);
      if (!isWrapper(field, sides.current, sides)) log.causes.set(field, change);
      continue;
    }
    const former = subjects.field(old, earlier);
    if (earlier.id !== field.id && !(isUnnamed(earlier) && isUnnamed(field))) {
      const message = `${titleOf(former)} renamed to ${code(field.id)}`;
      log.add(about, "renamed", isUnnamed(earlier) ? NOTHING : CODE, message);
    }
    if (former.subject === about.subject) fields.compare([old, earlier], [current, field]);
    if (former.subject !== about.subject || displaced.has(field)) {
      const [from, to] = [placeOf(old, earlier), placeOf(current, field)];
      const params = [former, about].filter(({ subject }) => subject === "param").length;
      const effect = params === 2 ? CODE : params === 1 || isOtherKind(earlier, field) ? BOTH : DATA;
      log.causes.set(field, log.say(about, "moved", effect, ` moved from ${from} to ${to}`));
    }
    log.notes(about, compareNotes(nodeOf(sides.old, old, earlier), nodeOf(sides.current, current, field)));
  }
}

/** Reports the fields that moved into another type of the log's format. */
export function compareCrossings(sides: Sides, log: ChangeLog, fields: FieldComparer): void {
  for (const { old, current, isInPlace } of new Set(sides.crossings.values())) {
    if (formatOf(current[0].path) !== log.format) continue;
    const about = subjects.field(...current, old[1]);
    const message = `${titleOf(subjects.field(...old))} moved to ${code(about.name)}`;
    const change = log.add(about, "moved", isInPlace ? CODE : BOTH, message);
    if (!isInPlace) log.causes.set(old[1], change).set(current[1], change);
    fields.compare(old, current);
    log.notes(about, compareNotes(nodeOf(sides.old, ...old), nodeOf(sides.current, ...current)));
  }
}

/** Both lists merged, as runs of fields that stayed, came or went. Paired fields are given as the new ones. */
export const inOrder = (old: Field[], current: Field[], matching: Matching) =>
  diffArrays(
    old.map((field) => matching.latest(field)),
    current,
  );

function placeOf(owner: TypeDef, field: Field): string {
  if (owner.instances.includes(field)) return "`instances`";
  if (owner.params.includes(field)) return `\`params\` item ${owner.params.indexOf(field) + 1}`;
  const offset = field.offsetBits === null ? "" : ` (offset ${offsetText(field.offsetBits)})`;
  return `\`seq\` item ${owner.fields.indexOf(field) + 1}${offset}`;
}

function nodeOf(side: Side, owner: TypeDef, field: Field) {
  const type = side.nodeOf(owner.path);
  const [inSeq, inParams] = [owner.fields.indexOf(field), owner.params.indexOf(field)];
  if (inSeq >= 0) return child(type, "seq", inSeq);
  return inParams >= 0 ? child(type, "params", inParams) : child(type, "instances", field.id);
}

/**
 * A new last field usually refuses data that ended before it, or takes bytes from what follows. It does
 * neither where it cannot fail and its type always has a stream of its own with room for it.
 */
function isHarmlessTail(field: Field, owner: TypeDef, side: Side): boolean {
  const index = owner.fields.indexOf(field);
  const isLast = index >= 0 && owner.fields.slice(index).every((each) => !side.matching.oldOf(each));
  const isPlain = ["int", "float", "bits", "bool", "bytes"].includes(field.type.kind);
  if (!isLast || !isPlain || field.valid || field.contents || field.process) return false;
  const extents = side.usersOf(owner).map((use) => (use.field.process ? undefined : use.field.extent));
  if (field.extent?.toEnd) return !field.repeat && extents.every(Boolean);
  const end = (field.offsetBits ?? Infinity) + (field.sizeBits ?? Infinity);
  const hasRoom = extents.every(
    (each) => !each?.terminator && each?.padRight === undefined && end <= (each?.fixedBytes ?? 0) * 8,
  );
  return hasRoom && extents.length > 0 && owner.path.includes("::");
}
