import { distance } from "fastest-levenshtein";
import { formatOf } from "../../model/format.js";
import { membersOf, type Field, type TypeDef } from "../../model/type.js";
import { aspectsOf, shapeOf } from "./aspects.js";
import { overlap, remembering, type Matching } from "./matching.js";
import { meaningIn, roughly, type Meaning } from "./meaning.js";
import type { Side, Sides } from "./side.js";

export const isUnnamed = ({ id }: Field): boolean => id.startsWith("_unnamed");

/** Pairs the params, fields and instances of all paired types, through renames. */
export function matchMembers(sides: Sides): void {
  const { matching } = sides;
  const types = matching.pairs([...sides.current.types.values()]);
  const idOf = (field: Field) => (isUnnamed(field) ? undefined : field.id);
  for (const [old, current] of types) {
    // A renamed param may take the name of the instance that it makes needless, so params go first.
    matching.byKey(old.params, membersOf(current), idOf);
    if (old.params.length === current.params.length) matchParams(sides, old, current);
    matching.byKey(membersOf(old), membersOf(current), idOf);
  }
  for (const [old, current] of types) {
    matchListed(sides, old, current, "params");
    matchListed(sides, old, current, "fields");
  }

  // An instance has no place, so only its meaning shows a rename; that may rest on another renamed one.
  for (let known = -1; known < matching.size;) {
    known = matching.size;
    for (const [old, current] of types) {
      const [before, after] = [shapesIn(sides.old, old), shapesIn(sides.current, current)];
      matching.byScore(old.instances, current.instances, (a, b) =>
        before(a) === after(b) ? 1 + nameLikeness(a, b) : 0,
      );
    }
    if (known < matching.size) continue;
    for (const [old, current] of types)
      matching.byScore(old.instances, current.instances, (a, b) =>
        isSameNote(a, b) ? nameLikeness(a, b) : 0,
      );
  }
}

/** Arguments are passed by position, so a param in the place of another is that one, whatever else differs. */
function matchParams({ matching }: Sides, old: TypeDef, current: TypeDef): void {
  matching.byKey(old.params, current.params, (param) =>
    String(Math.max(old.params.indexOf(param), current.params.indexOf(param))),
  );
}

/** A renamed field keeps a neighbour, and also its form, its doc or much of its name. */
function matchListed(sides: Sides, old: TypeDef, current: TypeDef, list: "params" | "fields"): void {
  const { matching } = sides;
  const idsOf = (type: TypeDef) => type[list].map(({ id }) => id).join();
  if (idsOf(old) === idsOf(current)) return matching.byKey(old[list], current[list], ({ id }) => id);
  const [before, after] = [shapesIn(sides.old, old, roughly), shapesIn(sides.current, current, roughly)];
  const places = new Map([...placesIn(old[list], matching), ...placesIn(current[list], matching)]);
  matching.byScore(old[list], current[list], (a, b) => {
    const [from, to] = [places.get(a), places.get(b)];
    if (!from || !to || (from.previous !== to.previous && from.next !== to.next)) return 0;
    const [name, isSameShape, isSameDoc] = [nameLikeness(a, b), before(a) === after(b), isSameNote(a, b)];
    if (!isSameShape && !isSameDoc && name < 0.5) return 0;
    const isSameOffset = a.offsetBits !== null && a.offsetBits === b.offsetBits;
    const nearness = 1 / (1 + Math.abs(from.index - to.index));
    return (
      2 * Number(isSameShape) +
      2 * Number(isSameDoc) +
      (name < 0.5 ? 0 : 2 * name) +
      Number(isSameOffset) +
      nearness / 2
    );
  });
}

/** For each single field: the paired ones around it, and how far it is from the one before. */
function placesIn(fields: Field[], matching: Matching) {
  const single = new Set(matching.single(fields));
  const places = new Map<Field, { previous?: Field | undefined; next?: Field; index: number }>();
  let previous: Field | undefined;
  let open: { next?: Field }[] = [];
  for (const field of fields) {
    if (single.has(field)) {
      const place = { previous, index: open.length };
      open.push(place as { next?: Field });
      places.set(field, place);
    } else {
      previous = matching.latest(field);
      for (const place of open) place.next = previous;
      open = [];
    }
  }
  return places;
}

const shapesIn = (side: Side, owner: TypeDef, blur = (meaning: Meaning) => meaning) =>
  remembering((field: Field) =>
    shapeOf(aspectsOf(field, formatOf(owner.path), side, blur(meaningIn(side, owner, field)))),
  );

const isSameNote = (a: Field, b: Field) =>
  (a.doc !== undefined && a.doc === b.doc) || (a.origIds?.some((id) => b.origIds?.includes(id)) ?? false);

/** From 0 to 1, by shared words (`body_len`, `len_body`), by spelling, or as an abbreviation (`w`, `width`). */
function nameLikeness(a: Field, b: Field): number {
  if (isUnnamed(a) || isUnnamed(b)) return isUnnamed(a) && isUnnamed(b) ? 0.5 : 0;
  const words = overlap(new Set(a.id.split("_")), new Set(b.id.split("_")));
  const isShort = a.id.startsWith(b.id) || b.id.startsWith(a.id);
  return Math.max(words, isShort ? 0.5 : 0, 1 - distance(a.id, b.id) / Math.max(a.id.length, b.id.length));
}
