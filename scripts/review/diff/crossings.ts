import { diffArrays } from "diff";
import { formatOf } from "../../model/format.js";
import { expressionsOf } from "../../model/scope.js";
import type { Field, TypeDef } from "../../model/type.js";
import { isUnnamed } from "./match-members.js";
import { Matching } from "./matching.js";
import type { Crossing, Side, Sides } from "./side.js";

/** A field of a type, or of one that it reads in line. */
interface Leaf {
  owner: TypeDef;
  field: Field;
}

const namesIn = (field: Field): string[] =>
  expressionsOf(field)
    .join(" ")
    .match(/(?<![\w.:])[a-z]\w*/g) ?? [];

/** Finds the fields that moved between a type and one that only it reads, and that once. */
export function findCrossings(sides: Sides): void {
  const { matching, crossings } = sides;
  for (const [old, current] of matching.pairs([...sides.current.types.values()])) {
    const [before, after] = [leavesOf(old, sides.old), leavesOf(current, sides.current)];
    const loose = (leaves: Leaf[]) =>
      leaves.filter(({ field }) => matching.single([field]).length > 0 && !crossings.has(field));
    const moved = new Matching();
    moved.byKey(loose(before), loose(after), ({ field }) => (isUnnamed(field) ? undefined : field.id));
    const pairs = moved.pairs(after);
    if (pairs.length === 0) continue;
    const runs = diffArrays(
      before.map((leaf) => moved.newOf(leaf)?.field ?? matching.latest(leaf.field)),
      after.map(({ field }) => field),
    );
    const kept = new Set(runs.flatMap(({ added, removed, value }) => (added || removed ? [] : value)));
    const latest = new Map(pairs.map(([from, to]) => [from.field, to.field]));
    /** Whether a name in a field's expressions is that of another member in its new type. */
    const namesOthers = (from: Leaf, to: Leaf) =>
      namesIn(from.field).some((id) => {
        const [was, is] = [
          sides.old.membersById(from.owner).get(id),
          sides.current.membersById(to.owner).get(id),
        ];
        return (
          was && is && namesIn(to.field).includes(id) && (latest.get(was) ?? matching.latest(was)) !== is
        );
      });
    for (const [from, to] of pairs) {
      const crossing: Crossing = {
        old: [from.owner, from.field],
        current: [to.owner, to.field],
        isInPlace: kept.has(to.field) && !namesOthers(from, to),
      };
      crossings.set(from.field, crossing).set(to.field, crossing);
    }
  }
}

/** Whether a field that came or went only wraps fields that read the same bytes without it. */
export function isWrapper(field: Field, side: Side, { crossings }: Sides): boolean {
  const fields = inlineTypeOf(field, side)?.fields ?? [];
  return fields.length > 0 && fields.every((each) => crossings.get(each)?.isInPlace);
}

function inlineTypeOf({ type, extent, repeat, condition }: Field, side: Side): TypeDef | undefined {
  const inner =
    type.kind === "user" && !extent && !repeat && !condition ? side.types.get(type.path) : undefined;
  const [use, ...others] = inner ? side.usersOf(inner) : [];
  const isOwn = inner?.path.startsWith(`${formatOf(use?.owner.path ?? "")}::`) && inner !== use?.owner;
  return isOwn && others.length === 0 ? inner : undefined;
}

const leavesOf = (owner: TypeDef, side: Side): Leaf[] =>
  owner.fields.flatMap((field) => {
    const inner = inlineTypeOf(field, side);
    return inner ? inner.fields.map((each) => ({ owner: inner, field: each })) : { owner, field };
  });
