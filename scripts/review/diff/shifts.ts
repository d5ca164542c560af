import type { Change } from "../../model/change.js";
import { formatOf, type Format } from "../../model/format.js";
import { expressionsOf, namesIn } from "../../model/scope.js";
import { partsOf, type Field, type TypeDef } from "../../model/type.js";
import { subjects, type ChangeLog } from "./change-log.js";
import { inOrder } from "./compare-members.js";
import type { Sides } from "./side.js";
import { code, offsetText, someOf } from "./wording.js";

/** Puts each offset that differs down to the change that caused it, which may be in a nested type or an import. */
export function addShifts(sides: Sides, format: Format, log: ChangeLog, imported: Map<string, Change>): void {
  const { matching } = sides;
  const isResized = (field: Field) => {
    const earlier = matching.oldOf(field);
    return earlier?.sizeBits !== field.sizeBits || !earlier.condition !== !field.condition;
  };
  const runsOf = (type: TypeDef) => inOrder(matching.oldOf(type)?.fields ?? [], type.fields, matching);

  function causeOf(field: Field, seen = new Set<string>()): Change | undefined {
    const own = log.causes.get(field);
    if (own) return own;
    for (const part of partsOf(field.type)) {
      const type = part.kind === "user" && !seen.has(part.path) && sides.current.types.get(part.path);
      if (!type) continue;
      seen.add(type.path);
      const inner = runsOf(type).flatMap(({ value }) => value.filter(isResized));
      const cause =
        imported.get(formatOf(type.path)) ?? inner.map((each) => causeOf(each, seen)).find(Boolean);
      if (cause) return cause;
    }
    return undefined;
  }

  /** The change of a value instance that the field's size or count names. */
  function constantOf(field: Field, owner: TypeDef): Change | undefined {
    const named = expressionsOf(field)
      .flatMap(namesIn)
      .flatMap(({ text }) => sides.current.membersById(owner).get(text) ?? []);
    return named.map((member) => log.causes.get(member)).find(Boolean);
  }

  const shiftOf = (field: Field) => (field.offsetBits ?? NaN) - (matching.oldOf(field)?.offsetBits ?? NaN);

  /** Whether it only seems to move, as the start of its type, or of its own fields, moves the other way. */
  function isStill(field: Field, owner: TypeDef): boolean {
    const cancel = (outer: Field, inner: Field) => !outer.repeat && shiftOf(outer) + shiftOf(inner) === 0;
    const users = sides.current.usersOf(owner);
    const firsts = partsOf(field.type)
      .flatMap((part) => (part.kind === "user" && sides.current.types.get(part.path)) || [])
      .flatMap(({ fields }) => matching.pairs(fields)[0]?.[1] ?? []);
    return (
      (users.length > 0 && users.every((use) => cancel(use.field, field))) ||
      (firsts.length > 0 && firsts.every((first) => cancel(field, first)))
    );
  }

  for (const [, type] of matching.pairs(format.types)) {
    let [suspect, cause, lastShift]: [Change | undefined, Change | undefined, number] = [
      undefined,
      undefined,
      0,
    ];
    for (const { added, removed, value } of runsOf(type)) {
      for (const field of value) {
        const earlier = added || removed ? undefined : matching.oldOf(field);
        const shift = shiftOf(field);
        if (earlier && !Object.is(shift, lastShift)) [cause, lastShift] = [suspect, shift];
        if (earlier && cause && earlier.offsetBits !== field.offsetBits && !isStill(field, type)) {
          const name = cause.path.startsWith(`${type.path}.`) ? field.id : subjects.field(type, field).name;
          (cause.shifts ??= []).push({
            field: name,
            oldOffsetBits: earlier.offsetBits,
            newOffsetBits: field.offsetBits,
          });
        }
        if (!earlier || isResized(field)) suspect = causeOf(field) ?? constantOf(field, type);
      }
    }
  }
  for (const change of log.changes) {
    const moves = change.shifts?.map(
      (each) => `${code(each.field)} ${offsetText(each.oldOffsetBits)} → ${offsetText(each.newOffsetBits)}`,
    );
    if (!moves) continue;
    const text = `offsets shift: ${someOf(moves)}`;
    change.message += `; ${text}`;
    change.details?.push(text);
  }
}
