import { nameOf, type Format } from "../../model/format.js";
import { membersOf, partsOf, type EnumDef, type Field, type TypeDef } from "../../model/type.js";
import { overlap, remembering } from "./matching.js";
import { parentOf, type Side, type Sides } from "./side.js";

/** Two definitions are one if their contents overlap this much; the other signs count towards it. */
const LIKENESS = { needed: 0.8, sameUse: 0.5, sameName: 0.4 };

/** Pairs the types and the enums of two revisions of a format, through renames and moves. */
export function matchDefinitions(sides: Sides, old: Format, current: Format): void {
  const { matching } = sides;
  matching.byKey(old.types.slice(0, 1), current.types.slice(0, 1), () => "");
  const olds = new Set<object>([...old.types, ...old.enums]);
  const byPlace = <T extends TypeDef | EnumDef>(before: T[], after: T[]) =>
    matching.byKey(before, after, (each) => placeOf(each.path, olds.has(each) ? sides.old : sides.current));
  const byContent = <T extends TypeDef | EnumDef>(
    before: T[],
    after: T[],
    features: (each: T) => string[],
  ) => {
    const featuresOf = remembering((each: T) => new Set(features(each)));
    const replaced = replacedUses(sides, current);
    matching.byScore(before, after, (a, b) => {
      const score =
        overlap(featuresOf(a), featuresOf(b)) +
        (replaced.has(`${a.path} ${b.path}`) ? LIKENESS.sameUse : 0) +
        (nameOf(a.path) === nameOf(b.path) ? LIKENESS.sameName : 0);
      return score >= LIKENESS.needed ? score : 0;
    });
  };

  // Each type that is paired gives a place to those inside it, and a use to those that it reads.
  for (let known = -1; known < matching.size;) {
    known = matching.size;
    byPlace(old.types, current.types);
    if (known === matching.size) byContent(old.types, current.types, typeFeatures);
  }
  byPlace(old.enums, current.enums);
  byContent(old.enums, current.enums, ({ members }) => members.flatMap(({ id, value }) => [id, value]));
  for (const [a, b] of matching.pairs(current.enums)) {
    matching.byKey(a.members, b.members, ({ id, value }) => `${id} ${value}`);
    matching.byKey(a.members, b.members, ({ id }) => id);
    matching.byKey(a.members, b.members, ({ value }) => value);
  }
}

/** A definition's path, were it renamed only by the renames of the types around it. */
export const placeOf = (path: string, side: Side): string =>
  `${side.latestPath("types", parentOf(path))}::${nameOf(path)}`;

function typeFeatures(type: TypeDef): string[] {
  const seen = new Map<string, number>();
  return membersOf(type).flatMap((member) => {
    const form = `${member.type.kind} ${member.type.kind === "user" ? "" : member.sizeBits}`;
    seen.set(form, (seen.get(form) ?? 0) + 1);
    return [member.id, `${form} ${seen.get(form)}`];
  });
}

/** "old new" for each type or enum that a field had, and the one that it has instead. */
function replacedUses({ matching, old: oldSide }: Sides, format: Format): Set<string> {
  const replaced = new Set<string>();
  for (const [old, current] of matching.pairs(format.types)) {
    const earlier = membersOf(old);
    for (const [index, field] of membersOf(current).entries()) {
      const former = oldSide.membersById(old).get(field.id) ?? earlier[index];
      const [before, after] = [former ? usesOf(former) : [], usesOf(field)];
      const byCase = new Map(before.map((use) => [use.value, use]));
      for (const [position, { value, path }] of after.entries())
        replaced.add(`${(byCase.get(value) ?? before[position])?.path} ${path}`);
    }
  }
  return replaced;
}

const usesOf = ({ type }: Field) =>
  (type.kind === "switch" ? type.cases : [{ value: "", type }]).flatMap(({ value, type: result }) =>
    partsOf(result).flatMap((part) => ("path" in part ? { value, path: part.path } : [])),
  );
