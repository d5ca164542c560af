import type { Progress } from "../model/progress.js";
import type { Settings } from "../config/settings.js";
import { UsageError } from "../errors.js";
import { sortProblems, type Problem } from "../model/problem.js";
import { loadCollection, loadSpecs, type Collection } from "../spec/collection.js";
import { pruneCache } from "./cache/prune.js";
import { cacheFolder, openCache } from "./cache/store.js";
import { contextsOf, draftPages, type SitePlan } from "./draft-pages.js";
import { planSearch, SEARCH, type SearchPlan } from "./draft-search.js";
import { temporaryFolder } from "./files.js";
import { planJobs, shareOf, type Shard } from "./format/job.js";
import { refuseForeign, refuseInputsInside } from "./output/guard.js";
import { publish, type Committed } from "./output/publication.js";
import { describeSite } from "./site/site-info.js";
import { expectedBytes, needsCompact } from "./size.js";
import { Stopwatch, type Times } from "./stopwatch.js";
import { createBuildPool, Workshop, type BuildPool } from "./workshop.js";

export interface BuildOptions {
  against?: string | undefined;
  changedOnly?: boolean | undefined;
  /** Only fills the cache for this share; no site is written. */
  shard?: Shard | undefined;
  /** For `dev`: there may be no specs, pages reload themselves, and the site is changed in place and keeps its old search index. */
  isLive?: boolean;
  /** Workers that outlive the build. */
  pool?: BuildPool;
  progress?: Progress | undefined;
}

export interface BuildResult {
  formats: number;
  /** How many were not in the cache. */
  compiled: number;
  isCompact: boolean;
  problems: Problem[];
  /** Undefined for a shard. */
  site: (Committed & { search: SearchPlan }) | undefined;
  /** By the clock, and for the stages of compiling, summed over the workers. */
  times: { build: Times; workers: Times };
}

/** Builds the site of a spec folder. Errors in specs come back as problems; their formats get error pages. */
export async function build(settings: Settings, options: BuildOptions = {}): Promise<BuildResult> {
  if (options.changedOnly && options.against === undefined)
    throw new UsageError("--changed-only needs --against");
  if (!options.shard) {
    refuseInputsInside(settings, options.against);
    refuseForeign(settings.out);
  }
  const temporary = settings.cache ? undefined : temporaryFolder();
  const pool = options.pool ?? createBuildPool(settings.jobs);
  try {
    const cached = { ...settings, cacheDir: temporary?.folder ?? settings.cacheDir };
    const result = await buildWith(cached, options, pool);
    // The size was underestimated.
    const isTooLarge = !result.isCompact && needsCompact(settings, result.site?.bytes ?? 0);
    return isTooLarge ? await buildWith({ ...cached, compact: true }, options, pool) : result;
  } finally {
    if (!options.pool) await pool.close();
    temporary?.close();
  }
}

async function buildWith(settings: Settings, options: BuildOptions, pool: BuildPool): Promise<BuildResult> {
  const { against, shard, isLive = false, progress = () => undefined } = options;
  const watch = new Stopwatch();
  const collection = await watch.time("read", () => (isLive ? loadCollection : loadSpecs)(settings));
  const changes = await watch.time("compare", () => previewOf(collection, settings, options));
  const changed = new Set(changes?.preview.formats.map(({ file }) => file));
  const specs = collection.specs.filter(({ file }) => !options.changedOnly || changed.has(file));
  const isCompact = needsCompact(settings, expectedBytes(collection, specs, settings.targets.length));
  const { site, files } = describeSite(settings, { isPreview: against !== undefined, isLive, isCompact });

  const all = await watch.time("read", () =>
    planJobs(collection, specs, { ...settings, compact: isCompact }),
  );
  openCache(settings.cacheDir);
  const jobs = shard ? shareOf(all, shard) : all;
  const workshop = new Workshop(pool, settings.jobs, progress);
  await watch.time("compile", () => workshop.summarise(jobs));

  files.push(...(changes?.files ?? []));
  const plan = { collection, site, files, preview: changes?.preview, verifiedIn: settings.cacheDir };
  const written = shard ? undefined : await writeSite(settings.out, plan, options, workshop, watch);
  pruneCache(
    cacheFolder(settings.cacheDir),
    all.map(({ entry }) => entry),
  );

  const problems = [...workshop.summaries.values()].flatMap(({ format }) => format.problems);
  const leftOut = new Set(collection.specs.map(({ file }) => file));
  for (const { unit } of jobs) leftOut.delete(unit[0].file);
  return {
    formats: jobs.length,
    compiled: workshop.compiled,
    isCompact,
    problems: sortProblems([...problems, ...collection.problems.filter(({ file }) => !leftOut.has(file))]),
    site: written,
    times: { build: watch.times, workers: workshop.watch.times },
  };
}

function writeSite(out: string, plan: SitePlan, options: BuildOptions, workshop: Workshop, watch: Stopwatch) {
  const { isLive, base } = plan.site;
  // After much work, each stage starts with new workers, so that its memory does not add to that of the last one.
  const releaseWorkers = async () =>
    options.pool || !workshop.isLongRun ? undefined : workshop.pool.close();
  const onWait = () => options.progress?.("Waiting for another build", 0, 1);
  return publish({ out, inPlace: isLive, onWait }, async (output) => {
    await releaseWorkers();
    const first = contextsOf(plan, workshop);
    const early = planSearch(first, workshop);
    const isKept = ({ key }: SearchPlan) => output.keep(SEARCH, isLive ? undefined : key);
    // Pagefind is a process of its own, which can work while a few pages are written.
    const indexing = workshop.isLongRun || isKept(early) ? undefined : early.index();
    const drafting = watch.time("pages", () => draftPages(plan, workshop, output, first));
    await Promise.allSettled([drafting]);
    await watch.time("search", () => Promise.allSettled([indexing]));
    const [index, contexts] = await Promise.all([indexing, drafting]);
    const search = contexts === first ? early : planSearch(contexts, workshop);
    if (!isKept(search)) {
      options.progress?.("Indexing for search", 0, 1);
      await releaseWorkers();
      search.addTo(output, (search === early && index) || (await watch.time("search", search.index)));
    }
    return { search, ...(await watch.time("publish", () => output.commit(base))) };
  });
}

async function previewOf(collection: Collection, settings: Settings, options: BuildOptions) {
  const { against, shard, changedOnly, progress } = options;
  if (against === undefined || (shard && !changedOnly)) return undefined;
  const { buildPreview } = await import("../review/preview/index.js");
  return buildPreview(collection, against, settings, progress);
}
