import type { FormatChanges } from "../../model/change.js";
import { unitOf, type Collection, type Spec, type SpecUnit } from "../../spec/collection.js";
import { readDocument } from "../../spec/document.js";
import { readInfo } from "../../spec/info.js";
import { decodeText } from "../../spec/text.js";
import { Matching, overlap, remembering } from "./matching.js";

/** One format in two revisions; a side that lacks it is undefined. */
export interface UnitPair {
  old: SpecUnit | undefined;
  current: SpecUnit | undefined;
  /** New ids by old id, of the formats that were renamed. */
  renamedIds: Map<string, string>;
  /** The user named both files, so their different places are no change. */
  isNamed?: boolean;
}

/** A spec that changed both its id and its file must keep this share of its lines, and this many. */
const RENAME = { overlap: 0.75, lines: 10 };

export const sourceOf = (spec: Spec): string => decodeText(spec.bytes).text;

const isSameText = (old: Spec, current: Spec): boolean =>
  Buffer.compare(old.bytes, current.bytes) === 0 || sourceOf(old) === sourceOf(current);

/** The formats whose own text, file or imports differ: the only ones that need compiling. */
export function changedUnits(old: Collection, current: Collection, isOneSpec = false): UnitPair[] {
  const matching = new Matching();
  if (isOneSpec) matching.byKey(old.specs, current.specs, () => "");
  const [olds, news] = [[...old.byFile.values()], [...current.byFile.values()]];
  matching.byKey(olds, news, ({ id, file }) => `${id} ${file}`);
  matching.byKey(olds, news, ({ id }) => id ?? undefined);
  matching.byKey(olds, news, ({ file }) => file);
  matching.byScore(old.specs, current.specs, likeness());

  const pairs = matching.pairs(news);
  const renamedIds = new Map(
    pairs.flatMap(([a, b]) => (a.id && b.id && a.id !== b.id ? [[a.id, b.id]] : [])),
  );
  const isEdited = remembering((spec: Spec) => {
    const earlier = matching.oldOf(spec);
    const importsOf = ({ imports }: Spec) => imports.map(({ file }) => file).join("\0");
    if (earlier?.file !== spec.file) return true;
    return !isSameText(earlier, spec) || importsOf(earlier) !== importsOf(spec);
  });
  // A spec in an import path belongs to no collection: it can change, but is never added or removed.
  return [
    ...pairs
      .filter(([, spec]) => unitOf(current, spec).some(isEdited))
      .map(([a, b]) => ({ old: unitOf(old, a), current: unitOf(current, b) })),
    ...matching.single(current.specs).map((spec) => ({ old: undefined, current: unitOf(current, spec) })),
    ...matching.single(old.specs).map((spec) => ({ old: unitOf(old, spec), current: undefined })),
  ].map((pair) => ({ ...pair, renamedIds, isNamed: isOneSpec }));
}

/** What can be said of a pair without compiling it. */
export function describePair({ old, current }: UnitPair): FormatChanges {
  const [before, after] = [old?.[0], current?.[0]];
  const spec = after ?? before;
  if (!spec) throw new Error("a pair of specs has neither side");
  const status = !before
    ? "added"
    : !after
      ? "removed"
      : before.file === after.file && isSameText(before, after)
        ? "reached"
        : "changed";
  const { title } = readInfo(readDocument(spec.file, spec.bytes));
  const files = { oldFile: before?.file ?? null, file: after?.file ?? null };
  return { id: spec.id ?? spec.file, title, status, ...files, changes: [], reaches: [] };
}

function likeness(): (old: Spec, current: Spec) => number {
  const linesOf = remembering((spec: Spec) => new Set(sourceOf(spec).match(/\S.*/g)));
  return (old, current) => {
    const share = overlap(linesOf(old), linesOf(current));
    return share >= RENAME.overlap && linesOf(old).size >= RENAME.lines ? share : 0;
  };
}
