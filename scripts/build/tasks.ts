// What build workers run. Each task loads only the modules that it needs.
import type { FormatContext, SiteInfo } from "../model/pages.js";
import { readPart, writeEntry } from "./cache/store.js";
import type { BuiltFormat } from "./format/built-format.js";
import type { FormatJob } from "./format/job.js";
import type { SharedContent } from "./site/shared-pages.js";
import { Stopwatch, type Times } from "./stopwatch.js";

async function build(job: FormatJob, watch: Stopwatch): Promise<BuiltFormat> {
  if (job.loss) return (await import("./format/lost.js")).lostFormat(job.unit[0], job.loss);
  const { compileFormat } = await watch.time("load", () => import("./format/compile.js"));
  const built = await compileFormat(job, watch);
  await watch.time("store", () => writeEntry(job.entry, built));
  return built;
}

/** Builds a format into the cache and gives its small parts. */
export async function compile(job: FormatJob): Promise<Omit<BuiltFormat, "content"> & { times: Times }> {
  const watch = new Stopwatch();
  const { summary, search } = await build(job, watch);
  return { summary, search, times: watch.times };
}

/** Writes a format's folder from the cache. A damaged entry is built again. */
export async function renderFormat(input: {
  root: string;
  site: SiteInfo;
  context: FormatContext;
  job: FormatJob;
}): Promise<void> {
  const { root, site, context, job } = input;
  const { writeFormat } = await import("./site/format-pages.js");
  const stored = job.loss ? undefined : readPart(job.entry, "content");
  await writeFormat(root, site, context, job.unit[0], stored ?? (await build(job, new Stopwatch())).content);
}

/** Writes the pages and files of no single format, and gives their names. */
export async function renderShared({
  root,
  content,
}: {
  root: string;
  content: SharedContent;
}): Promise<string[]> {
  return (await import("./site/shared-pages.js")).writeShared(root, content);
}

/** Compiles a format for nothing, so that the worker has loaded and optimised all that an edit will need. */
export async function rehearse(job: FormatJob): Promise<void> {
  await Promise.all([import("./site/format-pages.js"), import("./site/shared-pages.js")]);
  await (await import("./site/renderer.js")).loadRenderer();
  await (await import("./format/compile.js")).compileFormat(job, new Stopwatch());
}
