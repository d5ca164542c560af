import { existsSync } from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { SEARCH, type SearchPlan } from "../build/draft-search.js";
import { build, type BuildOptions, type BuildResult } from "../build/build.js";
import { ownFolder, temporaryFolder } from "../build/files.js";
import { heaviestFirst, planJobs, type FormatJob } from "../build/format/job.js";
import { readMarker } from "../build/output/marker.js";
import { publish } from "../build/output/publication.js";
import { tryLock } from "../build/output/workspace.js";
import { createBuildPool } from "../build/workshop.js";
import type { Settings } from "../config/settings.js";
import { messageOf } from "../errors.js";
import { loadCollection } from "../spec/collection.js";
import { LiveChannel } from "./live.js";
import { Repeater } from "./repeater.js";
import { serveSite } from "./server.js";
import { InputWatcher } from "./watch.js";

/** An editor's save is often several events. */
const SETTLE_MS = 30;
/** Search is indexed once the changed page has loaded. */
const SEARCH_DELAY_MS = 1000;

export interface DevOptions extends Pick<BuildOptions, "against" | "changedOnly" | "progress"> {
  port: number | undefined;
  /** Called before each build, so that an edit of the config counts. */
  loadSettings: () => Promise<Settings>;
  onBuilt: (result: BuildResult, specFolder: string, seconds: number) => void;
  onFailed: (error: unknown) => void;
}

/** Builds and serves the site, and keeps it up to date until the process ends. Gives its address. */
export async function startDev(options: DevOptions): Promise<string> {
  const first = await options.loadSettings();
  const cacheDir = first.cache ? first.cacheDir : temporaryFolder().folder;
  const out = await claimSiteFolder(cacheDir);
  const nothing = ownFolder(path.join(path.dirname(out), "nothing"));
  const typical = typicalJob(orEmpty(first, nothing));
  const pool = createBuildPool(first.jobs);
  const live = new LiveChannel();
  const { server, address } = await serveSite(out, options.port, live.handle);
  let search: SearchPlan | undefined;
  let lastGood = first;

  async function buildSite(progress?: BuildOptions["progress"]): Promise<BuildResult> {
    const start = performance.now();
    // A broken config must not end the watch on the files that the last good one named.
    watcher.follow(lastGood);
    const settings = { ...(await options.loadSettings()), out, cache: true, cacheDir, jobs: first.jobs };
    if (!isDeepStrictEqual(settings, lastGood)) watcher.follow((lastGood = settings));
    const result = await build(orEmpty(settings, nothing), {
      against: options.against,
      changedOnly: options.changedOnly,
      isLive: true,
      pool,
      progress,
    });
    live.built(settings.base, result.site?.isChanged ?? false);
    options.onBuilt(result, settings.dir, (performance.now() - start) / 1000);
    search = result.site?.search;
    reindex.request();
    return result;
  }

  const fail = (error: unknown) => {
    live.failed(messageOf(error));
    options.onFailed(error);
  };
  const rebuild = new Repeater(SETTLE_MS, buildSite, fail);
  const reindex = new Repeater(SEARCH_DELAY_MS, async () => search && updateSearch(out, search), fail);
  const watcher = new InputWatcher(() => rebuild.request(), options.onFailed);
  try {
    await rebuild.hold(async () => {
      const { compiled } = await buildSite(options.progress);
      if (compiled === 0 && typical) await pool.run("rehearse", typical).catch(() => undefined);
    });
  } catch (error) {
    server.close().closeAllConnections();
    watcher.close();
    await pool.close();
    throw error;
  }
  return address();
}

/** A spec folder that is yet to be made, or that this branch lacks, counts as empty. */
const orEmpty = <Given extends Settings>(settings: Given, empty: string): Given =>
  existsSync(settings.dir) ? settings : { ...settings, dir: empty, samples: undefined };

/** The job of middling size, with which a worker warms up where the cache left it nothing to do. */
function typicalJob(settings: Settings): FormatJob | undefined {
  const collection = loadCollection(settings);
  const jobs = heaviestFirst(planJobs(collection, collection.specs, settings));
  return jobs[jobs.length >> 1];
}

/** The site is kept in the cache, so that `dev` starts quickly next time. A second `dev` gets one of its own. */
async function claimSiteFolder(cacheDir: string): Promise<string> {
  const home = ownFolder(path.resolve(cacheDir, "dev"));
  return path.join((await tryLock(path.join(home, "lock"))) ? home : temporaryFolder().folder, "site");
}

async function updateSearch(out: string, plan: SearchPlan): Promise<void> {
  if (readMarker(out)?.groups.some(({ key }) => key === plan.key)) return;
  const index = await plan.index();
  await publish({ out, inPlace: true, onWait: () => undefined }, (output) => {
    for (const name of output.oldNames) if (name !== SEARCH) output.keep(name);
    plan.addTo(output, index);
    return output.commit(readMarker(out)?.base ?? "/");
  });
}
