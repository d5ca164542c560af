import path from "node:path";
import type { OutputFile } from "../model/built.js";
import type { FormatContext, SiteInfo } from "../model/pages.js";
import type { Preview } from "../model/preview.js";
import type { Collection } from "../spec/collection.js";
import { readVerifications } from "../verify/store.js";
import { toolHash } from "./cache/tool-hash.js";
import { digest } from "./digest.js";
import { remove } from "./files.js";
import type { FormatJob } from "./format/job.js";
import type { Publication } from "./output/publication.js";
import { relateFormats } from "./site/contexts.js";
import type { Workshop } from "./workshop.js";

/** The group of the pages of no single format. A format's group is named for its slug. */
const SHARED = "-shared";

/** What a site is made from, besides its formats. */
export interface SitePlan {
  collection: Collection;
  site: SiteInfo;
  preview: Preview | undefined;
  files: OutputFile[];
  /** The cache folder that holds the results of `verify`. */
  verifiedIn: string;
}

export type Contexts = Map<FormatJob, FormatContext>;

/** Drafts the pages that differ from the old site's. Gives the contexts anew where a format was lost on the way. */
export async function draftPages(
  plan: SitePlan,
  workshop: Workshop,
  output: Publication,
  contexts: Contexts,
): Promise<Contexts> {
  const { collection, site, preview, files } = plan;
  const root = output.draft;
  const keyOf = (job: FormatJob, context: FormatContext) => digest(job.entry.name, site, context);
  const changed = new Map(
    [...contexts].filter(([job, context]) => !output.keep(context.entry.slug, keyOf(job, context))),
  );

  const writing = workshop.each("Writing pages", [...changed.keys()], async (job) => {
    const context = changed.get(job) as FormatContext;
    const { slug } = context.entry;
    remove(path.join(root, slug)); // A worker that died may have left a part.
    await workshop.pool.run("renderFormat", { root, site, context, job });
    output.add(slug, keyOf(job, context), [slug]);
  });
  // Neither may be left running when the other fails.
  const carrying = changed.size > 0 ? output.carryOverKept() : undefined;
  await Promise.allSettled([writing, carrying]);
  const [lost] = await Promise.all([writing, carrying]);
  if (lost.length > 0) {
    // Other formats' pages may link into those that are now error pages.
    await workshop.summarise(lost);
    return draftPages(plan, workshop, output, contextsOf(plan, workshop));
  }

  const formats = Array.from(contexts.values(), ({ entry }) => entry);
  const specFiles = new Set(collection.specs.map(({ file }) => file));
  const others = collection.problems.filter(({ file }) => !specFiles.has(file));
  const key = digest(
    toolHash(),
    site,
    formats,
    others,
    preview,
    ...files.flatMap(({ name, data }) => [name, data]),
  );
  if (!output.keep(SHARED, key)) {
    const content = { site, formats, others, preview, files };
    output.add(SHARED, key, await workshop.pool.run("renderShared", { root, content }));
  }
  return contexts;
}

/** What each format's pages need to know of the others. */
export function contextsOf({ collection, preview, verifiedIn }: SitePlan, workshop: Workshop): Contexts {
  const built = [...workshop.summaries];
  const jobs = new Map(built.map(([job]) => [job.unit[0], job]));
  const summaries = new Map(built.map(([job, { format }]) => [job.unit[0], format]));
  const hashes = built.flatMap(([, { format }]) => format.parsers.map(({ sourceHash }) => sourceHash));
  const contexts = relateFormats({
    collection,
    summaries,
    preview,
    verifications: readVerifications(verifiedIn, hashes),
  });
  return new Map(Array.from(contexts, ([spec, context]) => [jobs.get(spec) as FormatJob, context]));
}
