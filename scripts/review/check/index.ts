import type { Settings } from "../../config/settings.js";
import { sortProblems, type Problem } from "../../model/problem.js";
import { unitOf, type Collection, type Spec } from "../../spec/collection.js";
import { problemInFile } from "../../spec/document.js";
import { findSamples, type Unreadable } from "../../spec/samples.js";
import { createPool, TaskLost, type Pool, type PoolOptions } from "../../workers/pool.js";
import { isUnchanged, pairSpecs, subtract } from "./baseline.js";
import { toProblem, type Finding } from "./finding.js";
import { applyLevels, readLevels } from "./levels.js";
import { withoutMentioned, type Neighbour } from "./mentions.js";
import type * as tasks from "./tasks.js";

export interface CheckOptions extends Pick<Settings, "rules" | "targets" | "repairs"> {
  configFile?: string | undefined;
  samples?: string | undefined;
  /** The specs that may use the checked ones, where the collection holds only a part of its folder. */
  neighbours?: ((collection: Collection) => Iterable<Neighbour>) | undefined;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

export type CheckPool = Pool<typeof tasks>;

/** The workers that check specs. One pool serves any number of collections; close it afterwards. */
export const createCheckPool = (options: PoolOptions): CheckPool =>
  createPool(new URL("tasks.js", import.meta.url), options);

/** All problems of a collection, errors first. */
export const checkCollection = (pool: CheckPool, collection: Collection, options: CheckOptions) =>
  checkSpecs(pool, collection, collection.specs, options);

/** The problems of `current` that `old` does not have. Only specs that changed, or whose imports did, are read. */
export async function checkChanges(
  pool: CheckPool,
  current: Collection,
  old: Collection,
  options: CheckOptions,
): Promise<Finding[]> {
  const pairs = pairSpecs(current, old);
  const changed = current.specs.filter((spec) => !isUnchanged(spec, current, old));
  const earlier = changed.flatMap(({ file }) => pairs.get(file) ?? []);
  const [now, before] = await Promise.all([
    checkSpecs(pool, current, changed, options),
    checkSpecs(pool, old, earlier, { ...options, onProgress: undefined }),
  ]);
  return subtract(now, before, (file) => pairs.get(file)?.file ?? file);
}

/** `checkChanges` with workers of its own, for a caller that needs only the problems. */
export async function findNewProblems(
  current: Collection,
  old: Collection,
  options: CheckOptions & PoolOptions,
): Promise<Problem[]> {
  const pool = createCheckPool(options);
  try {
    return (await checkChanges(pool, current, old, options)).map(toProblem);
  } finally {
    await pool.close();
  }
}

async function checkSpecs(
  pool: CheckPool,
  collection: Collection,
  specs: Spec[],
  options: CheckOptions,
): Promise<Finding[]> {
  const { targets, repairs, neighbours, onProgress } = options;
  const levels = await readLevels(options.rules, options.configFile);
  const unplaced = (problem: Problem): Finding => ({ ...problem, anchor: problem.path });
  const ids = [...collection.byFile.values()].flatMap(({ id }) => id ?? []);
  const unreadable: Unreadable[] = [];
  const samplesById =
    options.samples === undefined
      ? undefined
      : findSamples(options.samples, ids, (each) => unreadable.push(each));
  let done = 0;
  const check = async (spec: Spec) => {
    const known = collection.problems.filter(({ file }) => file === spec.file);
    for (const { name, why } of unreadable.filter(({ id }) => id === spec.id)) {
      const message = `the sample \`${name}\` cannot be read: ${why}`;
      known.push(problemInFile(spec.file, { severity: "warning", rule: "skipped-sample", message }));
    }
    const [unit, samples] = [unitOf(collection, spec), samplesById?.get(spec.id ?? "") ?? []];
    try {
      return await pool.run("checkUnit", { unit, known, levels, targets, repairs, samples });
    } catch (error) {
      if (!(error instanceof TaskLost)) throw error;
      return [error.toProblem(spec.file), ...applyLevels(known, levels)].map(unplaced);
    } finally {
      onProgress?.(++done, specs.length);
    }
  };
  const found = (await Promise.all(specs.map(check))).flat();
  const ofNoSpec = collection.problems.filter(({ file }) => !collection.byFile.has(file));
  return sortProblems([
    ...withoutMentioned(found, () => neighbours?.(collection) ?? collection.byFile.values()),
    ...applyLevels(ofNoSpec, levels).map(unplaced),
  ]);
}
