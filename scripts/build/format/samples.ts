import { statSync } from "node:fs";
import { limits } from "../../limits.js";
import type { Problem } from "../../model/problem.js";
import { problemInFile } from "../../spec/document.js";
import type { Spec } from "../../spec/collection.js";
import { findSamples, type Sample, type Unreadable } from "../../spec/samples.js";

/** Gives, for a spec, the samples that the site can hold and a warning for each of the others. */
export function publishableSamples(
  dir: string | undefined,
  specs: Spec[],
): (spec: Spec) => { samples: Sample[]; skipped: Problem[] } {
  const unreadable: Omit<Unreadable, "file">[] = [];
  const ids = specs.flatMap(({ id }) => id ?? []);
  const byId = dir === undefined ? undefined : findSamples(dir, ids, (each) => unreadable.push(each));
  return ({ id, file }) => {
    const leftOut = unreadable.filter((each) => each.id === id);
    const samples = (byId?.get(id ?? "") ?? []).filter(({ name, path }) => {
      if (statSync(path).size <= limits.publishedSampleBytes) return true;
      const why = `it is larger than the limit of ${limits.publishedSampleBytes / 2 ** 20} MiB`;
      leftOut.push({ id: id ?? "", name, why });
      return false;
    });
    const skipped = leftOut.map(({ name, why }) =>
      problemInFile(file, {
        severity: "warning",
        rule: "skipped-sample",
        message: `the sample \`${name}\` is left out of the site: ${why}`,
      }),
    );
    return { samples, skipped };
  };
}
