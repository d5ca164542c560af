import { readFileSync, statSync } from "node:fs";
import type { Settings } from "../../config/settings.js";
import { limits } from "../../limits.js";
import type { Problem } from "../../model/problem.js";
import { unitOf, type Collection, type Spec, type SpecUnit } from "../../spec/collection.js";
import { findSamples, type Sample } from "../../spec/samples.js";
import { cacheFolder, type CacheEntry } from "../cache/store.js";
import { toolHash } from "../cache/tool-hash.js";
import { digest } from "../digest.js";

/** Everything that a worker needs to build one format. */
export interface FormatJob {
  unit: SpecUnit;
  samples: Sample[];
  options: Pick<Settings, "targets" | "repairs" | "listingLines">;
  entry: CacheEntry;
  /** Set once work on it hung or died. The format then gets an error page, and nothing is cached. */
  loss?: Problem;
}

/** Makes the jobs of `specs`, each named in the cache for a hash of all its inputs. */
export function planJobs(collection: Collection, specs: Spec[], settings: Settings): FormatJob[] {
  const { targets, repairs, listingLines } = settings;
  const options = { targets, repairs, listingLines };
  const ids = collection.specs.flatMap(({ id }) => id ?? []);
  const samplesById = settings.samples === undefined ? undefined : findSamples(settings.samples, ids);
  const specHashes = new Map(
    Array.from(collection.byFile.values(), ({ bytes, ...rest }) => [rest.file, digest(bytes, rest)]),
  );
  return specs.map((spec) => {
    const unit = unitOf(collection, spec);
    const samples = samplesById?.get(spec.id ?? "") ?? [];
    const key = digest(
      toolHash(),
      options,
      unit.map(({ file }) => specHashes.get(file)),
      samples.map(sampleHash),
    );
    return {
      unit,
      samples,
      options,
      entry: { folder: cacheFolder(settings.cacheDir), name: `${digest(spec.file).slice(0, 12)}-${key}` },
    };
  });
}

/** A sample that is too large to publish is never read. */
const sampleHash = ({ name, credit, path }: Sample) =>
  statSync(path).size > limits.publishedSampleBytes ? name : digest(name, credit, readFileSync(path));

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
