import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import pLimit from "p-limit";
import { makeFolder } from "../disk.js";
import type { Settings } from "../config/settings.js";
import { sortProblems, type Problem } from "../model/problem.js";
import { loadSpecs, unitOf, type Collection } from "../spec/collection.js";
import { findSamples, type Sample } from "../spec/samples.js";
import { targetById } from "../targets/index.js";
import { createPool, TaskLost } from "../workers/pool.js";
import { createShell } from "../workers/shell.js";
import type * as tasks from "./stage.js";
import { storeChecks } from "./store.js";
import { verifyTarget, type TargetOptions, type TargetReport } from "./target.js";

export interface VerifyOptions extends Omit<TargetOptions, "shell" | "trials"> {
  /** Aborting keeps the results of the targets that are finished. */
  signal: AbortSignal;
}

export interface VerifyReport {
  targets: TargetReport[];
  /** The errors of specs that give no parser. */
  problems: Problem[];
}

/** Checks every parser with the toolchains of this machine, and stores the results for the next build. */
export async function verify(settings: Settings, options: VerifyOptions): Promise<VerifyReport> {
  const { signal } = options;
  const collection = loadSpecs(settings);
  const ids = collection.specs.flatMap(({ id }) => id ?? []);
  const samples = settings.samples === undefined ? undefined : findSamples(settings.samples, ids);
  // Better to fail now than after minutes of work.
  makeFolder(settings.cacheDir);
  const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), "ksy-verify-")));
  try {
    const { bundles, trials, problems } = await stageAll(collection, settings, scratch, samples, options);
    const targets: TargetReport[] = [];
    for (const id of settings.targets) {
      const shell = createShell(path.join(scratch, id), settings.jobs, signal);
      makeFolder(shell.folder);
      const own = bundles.filter(({ target }) => target === id);
      const report = await verifyTarget(targetById(id), own, {
        ...options,
        shell,
        trials: samples || settings.examples ? trials : undefined,
      });
      signal.throwIfAborted();
      for (const { hash, checks } of report.parsers)
        if (report.level && checks.length > 0) storeChecks(settings.cacheDir, hash, checks, report.level);
      targets.push(report);
      rmSync(shell.folder, { recursive: true, force: true });
    }
    return { targets, problems };
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function stageAll(
  collection: Collection,
  settings: Settings,
  scratch: string,
  samples: Map<string, Sample[]> | undefined,
  options: VerifyOptions,
) {
  const { jobs, repairs } = settings;
  const pool = createPool<typeof tasks>(new URL("stage.js", import.meta.url), { jobs });
  let done = 0;
  try {
    const staged = await pLimit(jobs).map(collection.specs, async (spec, index): Promise<tasks.Staged> => {
      options.signal.throwIfAborted();
      const targets = settings.targets.map((id) => ({ id, folder: path.join(scratch, id, `b${index}`) }));
      try {
        const own = options.level === "samples" ? samples?.get(spec.id ?? "") : undefined;
        return await pool.run("stage", {
          unit: unitOf(collection, spec),
          targets,
          repairs,
          samples: own ?? [],
          examples:
            options.level === "samples" && settings.examples
              ? path.join(scratch, `examples-${index}`)
              : undefined,
        });
      } catch (error) {
        if (!(error instanceof TaskLost)) throw error;
        return { bundles: [], trials: [], problems: [error.toProblem(spec.file)] };
      } finally {
        options.progress("Generating", ++done, collection.specs.length);
      }
    });
    return {
      bundles: staged.flatMap(({ bundles }) => bundles),
      // Two specs may have one id.
      trials: new Map(staged.flatMap(({ bundles, trials }) => bundles.map((bundle) => [bundle, trials]))),
      problems: sortProblems(staged.flatMap(({ problems }) => problems)),
    };
  } finally {
    await pool.close();
  }
}
