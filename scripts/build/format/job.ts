import { readFileSync } from "node:fs";
import type { Settings } from "../../config/settings.js";
import type { Problem } from "../../model/problem.js";
import { unitOf, type Collection, type Spec, type SpecUnit } from "../../spec/collection.js";
import type { Sample } from "../../spec/samples.js";
import { cacheFolder, type CacheEntry } from "../cache/store.js";
import { toolHash } from "../cache/tool-hash.js";
import { digest } from "../digest.js";
import { publishableSamples } from "./samples.js";

/** Everything that a worker needs to build one format. */
export interface FormatJob {
  unit: SpecUnit;
  samples: Sample[];
  /** A warning for each sample that is left out. */
  skipped: Problem[];
  options: Pick<Settings, "targets" | "examples" | "repairs" | "listingLines" | "compact">;
  entry: CacheEntry;
  /** Set once work on it hung or died. The format then gets an error page, and nothing is cached. */
  loss?: Problem;
}

/** Makes the jobs of `specs`, each named in the cache for a hash of all its inputs. */
export function planJobs(collection: Collection, specs: Spec[], settings: Settings): FormatJob[] {
  const { targets, examples, repairs, listingLines, compact = false } = settings;
  const options = { targets, examples, repairs, listingLines, compact };
  const samplesOf = publishableSamples(settings.samples, collection.specs);
  const specHashes = new Map(
    Array.from(collection.byFile.values(), ({ bytes, ...rest }) => [rest.file, digest(bytes, rest)]),
  );
  return specs.map((spec) => {
    const unit = unitOf(collection, spec);
    const { samples, skipped } = samplesOf(spec);
    const key = digest(
      toolHash(),
      options,
      unit.map(({ file }) => specHashes.get(file)),
      samples.map(({ name, credit, path }) => digest(name, credit, readFileSync(path))),
      skipped,
    );
    return {
      unit,
      samples,
      skipped,
      options,
      entry: { folder: cacheFolder(settings.cacheDir), name: `${digest(spec.file).slice(0, 12)}-${key}` },
    };
  });
}

/** A fixed cost per format, as bytes of YAML: even the smallest has a page and a bundle per target. */
const BASE_WEIGHT = 1500;

const weightOf = ({ unit }: FormatJob) => unit.reduce((sum, { size }) => sum + size, BASE_WEIGHT);

/** With the longest work first, workers finish together. */
export const heaviestFirst = (jobs: FormatJob[]): FormatJob[] =>
  jobs.toSorted((a, b) => weightOf(b) - weightOf(a));

/** The `index`th of `count` shares, counted from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** One of several shares of about equal size. Every machine divides the same specs alike. */
export function shareOf(jobs: FormatJob[], { index, count }: Shard): FormatJob[] {
  const loads = new Array<number>(count).fill(0);
  return heaviestFirst(jobs).filter((job) => {
    const lightest = Math.min(...loads);
    const share = loads.indexOf(lightest);
    loads[share] = lightest + weightOf(job);
    return share === index - 1;
  });
}
