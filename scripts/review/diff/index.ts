import { gravestFirst, IMPACTS, worstImpact, type Change, type FormatChanges } from "../../model/change.js";
import { compareText } from "../../model/problem.js";
import { findSamples, type Sample } from "../../spec/samples.js";
import { createPool, TaskLost, type Pool, type PoolOptions } from "../../workers/pool.js";
import { describePair, type UnitPair } from "./pair-specs.js";
import type * as tasks from "./tasks.js";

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
  onProgress?: ((done: number, total: number) => void) | undefined;
}

/** A format that breaks or is fixed takes its importers with it. */
const FATES = ["broken", "mended"];

/** Compares each pair, the gravest first. One whose own text changed is kept even if its meaning did not. */
export async function comparePairs(
  pool: DiffPool,
  pairs: UnitPair[],
  options: CompareOptions = {},
): Promise<Compared[]> {
  const ids = pairs.flatMap(({ current }) => current?.[0].id ?? []);
  const samples = options.samples === undefined ? undefined : findSamples(options.samples, ids);
  let done = 0;
  const all = await Promise.all(
    pairs.map(async (pair) => {
      const format = await comparePair(pool, pair, samples?.get(pair.current?.[0].id ?? ""));
      options.onProgress?.(++done, pairs.length);
      return { pair, format };
    }),
  );
  const compared = all.filter(({ format }) => format.status !== "reached" || format.changes.length > 0);
  const byFile = new Map(compared.map(({ format }) => [format.file, format]));
  for (const { pair, format } of compared) {
    const causes = new Set(format.changes.map(({ via }) => via));
    for (const { id, file } of pair.current?.slice(1) ?? []) {
      const imported = byFile.get(file);
      const sharesFate = FATES.some((fate) =>
        [format, imported].every((each) => each?.changes.some(({ kind }) => kind === fate)),
      );
      if ((id && causes.has(id)) || (sharesFate && imported?.status !== "reached"))
        imported?.reaches.push(format.id);
    }
  }
  for (const { format } of compared) format.reaches.sort(compareText);
  return compared.sort((a, b) => rank(a.format) - rank(b.format) || compareText(a.format.id, b.format.id));
}

/** By impact; within one, a cause comes before the formats that it reaches. */
function rank({ changes, status }: FormatChanges): number {
  const impact = worstImpact(changes);
  return 2 * (impact ? IMPACTS.indexOf(impact) : IMPACTS.length) + Number(status === "reached");
}

async function comparePair(
  pool: DiffPool,
  pair: UnitPair,
  samples: Sample[] | undefined,
): Promise<FormatChanges> {
  let format: FormatChanges | undefined;
  try {
    format = await pool.run("compare", pair);
    if (!samples || !pair.old) return format;
    const found = await pool.run("runSamples", { pair, samples });
    return { ...format, changes: gravestFirst([...format.changes, ...found]) };
  } catch (error) {
    if (!(error instanceof TaskLost)) throw error;
    const message = `${format ? "its samples" : "it"} could not be compared: ${error.message}`;
    format ??= describePair(pair);
    const lost: Change = {
      format: format.id,
      path: format.id,
      subject: "format",
      kind: "broken",
      impact: "breaking",
      message,
    };
    return { ...format, changes: [lost, ...format.changes], error: error.toProblem(format.file ?? "") };
  }
}
