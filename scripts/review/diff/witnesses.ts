import type { Precompiled } from "../../compiler/bridge/parsed.js";
import { examplesOf } from "../../inspect/example/index.js";
import type { Failure } from "../../inspect/failure.js";
import { sampleReader, type SampleReader } from "../../inspect/node/samples.js";
import { hexPairs } from "../../inspect/preview.js";
import { TreeNode } from "../../inspect/tree/node.js";
import type { ExampleResults, Witness } from "../../model/change.js";
import { valueComparer, type Difference } from "./compare-values.js";
import type { Sides } from "./side.js";

const MOST_WITNESSES = 2;
/** A file of up to `WHOLE` bytes is shown whole. Of a longer one, `EXCERPT` bytes are, with a few before the place. */
const [WHOLE, EXCERPT, BEFORE] = [48, 32, 8];

type Finding = Pick<Witness, "field" | "old" | "current"> & { at: number; isFailure: boolean };

/** Runs both revisions over the generated examples of both. `focus` has the paths of the types that changed. */
export function compareExamples(
  old: Precompiled,
  current: Precompiled,
  sides: Sides,
  focus: Set<string>,
): ExampleResults {
  const [before, after] = [old, current].map((each) => sampleReader(each, { isGenerated: true })) as [
    ReturnType<typeof sampleReader>,
    ReturnType<typeof sampleReader>,
  ];
  if ("obstacle" in after) return { compared: 0, differing: 0, witnesses: [], reason: after.obstacle };
  if ("obstacle" in before) return { compared: 0, differing: 0, witnesses: [], reason: before.obstacle };
  const made = [
    examplesOf(old, { program: before.program, focus }),
    examplesOf(current, { program: after.program, focus }),
  ];
  const files = new Map(
    made.flatMap(({ files }, side) =>
      files.map((bytes) => [Buffer.from(bytes).toString("latin1"), { bytes, side }]),
    ),
  );
  const differencesOf = valueComparer(sides);
  const found = [...files.values()].flatMap(({ bytes, side }) => {
    const [was, is] = [before.read(bytes), after.read(bytes)];
    const [difference] = differencesOf(was.value, is.value);
    const finding = difference
      ? ofDifference(difference, after, bytes)
      : ofFailure(was.failures[0], is.failures[0]);
    // A new instance that fails harms no program, which does not ask for it.
    const isBroken = () =>
      was.failures.length === 0 && (difference !== undefined || after.open(bytes).isRefused);
    return finding ? { bytes, side, finding, isBroken: isBroken() } : [];
  });
  // A changed value is the worse news, as nothing announces it.
  found.sort(
    (a, b) => Number(a.finding.isFailure) - Number(b.finding.isFailure) || a.bytes.length - b.bytes.length,
  );
  const kindOf = ({ finding }: (typeof found)[number]) =>
    `${finding.isFailure} ${finding.field.replace(/\[\d+\]/g, "")}`;
  const distinct = found.filter(
    (each, index) => found.findIndex((other) => kindOf(other) === kindOf(each)) === index,
  );
  const witnesses = distinct
    .slice(0, MOST_WITNESSES)
    .map(({ bytes, side, finding: { at, field, old, current } }): Witness => {
      const offset = bytes.length <= WHOLE ? 0 : Math.max(Math.min(at - BEFORE, bytes.length - EXCERPT), 0);
      const shown = bytes.subarray(offset, offset + (bytes.length <= WHOLE ? WHOLE : EXCERPT));
      return {
        revision: side === 0 ? "old" : "new",
        size: bytes.length,
        offset,
        bytes: hexPairs(shown),
        field,
        old,
        current,
      };
    });
  const reason = files.size === 0 ? made[1]?.obstacle : undefined;
  const broken = found.filter(({ isBroken }) => isBroken).length;
  return { compared: files.size, differing: found.length, broken, witnesses, ...(reason && { reason }) };
}

function ofDifference(
  { field, steps, old, current }: Difference,
  reader: SampleReader,
  bytes: Uint8Array,
): Finding {
  const reading = reader.open(bytes);
  const ranges = new TreeNode(reading).follow(steps).lineage.map(({ range }) => range);
  const at = ranges.findLast((range) => range?.source === reading.sources.file)?.start ?? 0;
  return { field, old, current, at, isFailure: false };
}

/** One revision made the file, so at most the other one fails. */
function ofFailure(was: Failure | undefined, is: Failure | undefined): Finding | undefined {
  const failure = was ?? is;
  if (!failure) return undefined;
  const outcome = (each: Failure | undefined) => (each ? `refused (${each.reason})` : "read");
  return {
    field: failure.field,
    old: outcome(was),
    current: outcome(is),
    at: failure.within ? 0 : failure.offset,
    isFailure: true,
  };
}
