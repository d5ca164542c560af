import { breaksOf, gravestFirst, IMPACTS, worstImpact, type FormatChanges } from "../../model/change.js";
import { compareText } from "../../model/problem.js";
import { findSamples, type Sample, type Unreadable } from "../../spec/samples.js";
import { createPool, TaskLost, type Pool, type PoolOptions } from "../../workers/pool.js";
import { markAccepted, type Acceptance } from "./acceptance.js";
import { BOTH, ChangeLog, CODE, DATA, subjects } from "./change-log.js";
import type { UnitChanges } from "./compare-unit.js";
import type { EvidenceRequest } from "./evidence.js";
import { describePair, type UnitPair } from "./pair-specs.js";
import type * as tasks from "./tasks.js";
import { placed } from "./wording.js";

export { changedUnits } from "./pair-specs.js";

export type DiffPool = Pool<typeof tasks>;

/** The workers that compare formats; close the pool afterwards. */
export const createDiffPool = (options: PoolOptions): DiffPool =>
  createPool(new URL("tasks.js", import.meta.url), options);

export interface Compared {
  pair: UnitPair;
  format: FormatChanges;
}

export interface CompareOptions {
  /** The folder of sample files. */
  samples?: string | undefined;
  /** Whether to look for witnesses among generated examples. */
  examples?: boolean;
  accept?: Acceptance[];
  onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Compares each pair, the gravest first. One whose own text changed is kept even if its meaning did not. */
export async function comparePairs(
  pool: DiffPool,
  pairs: UnitPair[],
  options: CompareOptions = {},
): Promise<Compared[]> {
  const ids = pairs.flatMap(({ current }) => current?.[0].id ?? []);
  const unreadable: Unreadable[] = [];
  const samples =
    options.samples === undefined
      ? undefined
      : findSamples(options.samples, ids, (each) => unreadable.push(each));
  const { accept = [] } = options;
  let done = 0;
  const all = await Promise.all(
    pairs.map(async (pair) => {
      const own = samples?.get(pair.current?.[0].id ?? "");
      const found = await comparePair(pool, pair, accept, own);
      for (const { name, why } of unreadable.filter(({ id }) => id === pair.current?.[0].id))
        (found.format.samples ??= []).push({
          name,
          outcome: "not-run",
          reason: `It cannot be read: ${why}.`,
        });
      await addEvidence(pool, found.format, {
        pair,
        samples: own ?? [],
        examples: options.examples ?? false,
      });
      options.onProgress?.(++done, pairs.length);
      markAccepted(found.format.changes, accept);
      return { pair, ...found };
    }),
  );
  const byFile = new Map(all.map(({ format }) => [format.file, format]));
  for (const { pair, format, sharesFateOf } of all) {
    const causes = new Set(format.changes.map(({ via }) => via));
    for (const { id, file } of pair.current?.slice(1) ?? [])
      if ((id && causes.has(id)) || sharesFateOf.includes(file)) byFile.get(file)?.reaches.push(format.id);
  }
  giveErrorsOnce(all.map(({ format }) => format));
  for (const { format } of all) format.reaches.sort(compareText);
  return all
    .filter(({ format }) => format.status !== "reached" || format.changes.length > 0)
    .map(({ pair, format }) => ({ pair, format }))
    .sort((a, b) => rank(a.format) - rank(b.format) || compareText(a.format.id, b.format.id));
}

/** Leaves each error with the spec that has it, or else with the first that imports that one. */
function giveErrorsOnce(formats: FormatChanges[]): void {
  const given = new Set<string>();
  for (const format of new Set([...formats.filter(({ error, file }) => error?.file === file), ...formats])) {
    const { error, id, changes } = format;
    if (!error) continue;
    if (given.has(error.file)) delete format.error;
    else if (error.file !== format.file)
      changes.unshift(
        new ChangeLog(id).say(subjects.format(id), "broken", CODE, ` imports an error: ${placed(error)}`),
      );
    given.add(error.file);
  }
}

/** By impact; within one, a cause comes before the formats that it reaches. */
function rank({ changes, status }: FormatChanges): number {
  const impact = worstImpact(changes);
  return 2 * (impact ? IMPACTS.indexOf(impact) : IMPACTS.length) + Number(status === "reached");
}

/** What comes through an import is shown with that import. */
async function addEvidence(
  pool: DiffPool,
  format: FormatChanges,
  request: Omit<EvidenceRequest, "changes">,
): Promise<void> {
  const changes = format.changes.filter(
    ({ impact, kind, subject }) =>
      impact !== "docs" && kind !== "reached" && (kind !== "moved" || subject !== "format"),
  );
  if (changes.length === 0 || format.error) return;
  try {
    Object.assign(format, await pool.run("findEvidence", { ...request, changes }));
  } catch (error) {
    if (!(error instanceof TaskLost)) throw error;
    format.examples = { compared: 0, differing: 0, witnesses: [], reason: error.message };
  }
  // A change can reach far, through `sizeof` or the stream's position. The files have the last word.
  if (format.examples?.broken && !breaksOf(format.changes).includes("data")) {
    const rest = " reads some generated examples differently, through an indirect effect of its changes";
    const change = new ChangeLog(format.id).say(subjects.format(format.id), "changed", DATA, rest);
    format.changes = gravestFirst([...format.changes, change]);
  }
}

async function comparePair(
  pool: DiffPool,
  pair: UnitPair,
  accept: Acceptance[],
  samples: Sample[] | undefined,
): Promise<UnitChanges> {
  let found: UnitChanges | undefined;
  try {
    found = await pool.run("compare", { pair, accept });
    if (!samples) return found;
    const { results, changes } = await pool.run("runSamples", { pair, samples });
    const format = { ...found.format, changes: gravestFirst([...found.format.changes, ...changes]) };
    return { ...found, format: { ...format, samples: results } };
  } catch (error) {
    if (!(error instanceof TaskLost)) throw error;
    const format = found?.format ?? describePair(pair);
    const message = `${found ? "its samples" : "it"} could not be compared: ${error.message}`;
    format.changes.unshift(new ChangeLog(format.id).add(subjects.format(format.id), "broken", BOTH, message));
    format.error = error.toProblem(format.file ?? "");
    if (samples)
      format.samples = samples.map(({ name }) => ({ name, outcome: "not-run", reason: error.message }));
    return { format, sharesFateOf: [] };
  }
}
