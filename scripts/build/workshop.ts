import pLimit from "p-limit";
import type { Progress } from "../model/progress.js";
import { createPool, TaskLost, type Pool } from "../workers/pool.js";
import { tuneForLongRun } from "../workers/tuning.js";
import { readPart } from "./cache/store.js";
import type { BuiltFormat } from "./format/built-format.js";
import { heaviestFirst, type FormatJob } from "./format/job.js";
import { Stopwatch } from "./stopwatch.js";
import type * as tasks from "./tasks.js";

const LONG_RUN_FORMATS = 24;

export type BuildPool = Pool<typeof tasks>;

/** The workers of a build. `dev` keeps one pool, so that its workers stay warm. */
export const createBuildPool = (jobs: number): BuildPool =>
  createPool(new URL("tasks.js", import.meta.url), { jobs });

/** Hands formats to workers. One whose worker hangs or dies gets its `loss` set, and the work goes on. */
export class Workshop {
  readonly summaries = new Map<FormatJob, BuiltFormat["summary"]>();
  /** Time in the workers, summed over them. */
  readonly watch = new Stopwatch();
  compiled = 0;
  /** Enough formats had to be compiled to keep every core busy. */
  isLongRun = false;

  constructor(
    readonly pool: BuildPool,
    private readonly workers: number,
    private readonly progress: Progress,
  ) {}

  /** Gets each job's summary, compiling those that the cache lacks. */
  async summarise(jobs: FormatJob[]): Promise<void> {
    for (const job of jobs) {
      const summary = job.loss ? undefined : readPart(job.entry, "summary");
      if (summary) this.summaries.set(job, summary);
      else this.summaries.delete(job);
    }
    const missing = jobs.filter((job) => !this.summaries.has(job));
    this.isLongRun ||= missing.length >= LONG_RUN_FORMATS;
    if (this.isLongRun) tuneForLongRun();
    const lost = await this.each("Compiling", missing, async (job) => {
      const { summary, times } = await this.pool.run("compile", job);
      this.summaries.set(job, summary);
      this.watch.add(times);
      if (!job.loss) this.compiled++;
    });
    if (lost.length > 0) await this.summarise(lost);
  }

  /** What search knows of a format. */
  async searchOf(job: FormatJob): Promise<BuiltFormat["search"]> {
    return (
      (job.loss ? undefined : readPart(job.entry, "search")) ?? (await this.pool.run("compile", job)).search
    );
  }

  /** Does `work` for each job, and gives the jobs that were lost. It fails only once no task is running. */
  async each(
    stage: string,
    jobs: FormatJob[],
    work: (job: FormatJob) => Promise<void>,
  ): Promise<FormatJob[]> {
    const lost: FormatJob[] = [];
    const failures: unknown[] = [];
    let done = 0;
    if (jobs.length > 0) this.progress(stage, done, jobs.length);
    await pLimit(this.workers).map(heaviestFirst(jobs), async (job) => {
      if (failures.length > 0) return;
      try {
        await work(job);
      } catch (error) {
        if (!(error instanceof TaskLost) || job.loss) return void failures.push(error);
        job.loss = error.toProblem(job.unit[0].file);
        lost.push(job);
      }
      this.progress(stage, ++done, jobs.length);
    });
    if (failures.length > 0) throw failures[0];
    return lost;
  }
}
