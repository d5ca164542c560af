import path from "node:path";
import type { Flags } from "../../config/settings.js";
import { UsageError } from "../../errors.js";
import { isError, sortProblems } from "../../model/problem.js";
import type { Collection } from "../../spec/collection.js";
import type { Finding } from "./finding.js";
import { fixFiles } from "./fix/index.js";
import {
  checkChanges,
  checkCollection,
  createCheckPool,
  type CheckOptions,
  type CheckPool,
} from "./index.js";
import { loadOldScope, loadScope, scopesOf, specsOnDisk, type Scope } from "./scope.js";

/** The outcome of `check`. */
export interface Report {
  /** Errors first. Here `file` is an absolute path, as the specs may come from several folders. */
  findings: Finding[];
  specCount: number;
  /** The revision whose problems are left out. */
  against: string | undefined;
  /** Any problem fails the run. */
  isStrict: boolean;
  hasFailed: boolean;
  /** The absolute paths of the specs that `--fix` changed. */
  fixed: string[];
}

export interface RunOptions {
  flags: Flags;
  against?: string | undefined;
  fix?: boolean | undefined;
  onProgress?: CheckOptions["onProgress"];
}

/** A spec shows its other findings only once its version is in quotes. */
const FIX_ROUNDS = 2;

/** Checks the folders and specs that a command line names. */
export async function runCheck(
  inputs: string[],
  { flags, against, fix, onProgress }: RunOptions,
): Promise<Report> {
  const scopes = await scopesOf(inputs, flags);
  const pool = createCheckPool({ jobs: Math.max(...scopes.map(({ settings }) => settings.jobs)) });
  const checked = new Set<string>();
  let findings: Finding[] = [];
  const fixed = new Set<string>();
  let hasFailed = false;
  try {
    for (const scope of scopes) {
      let collection = loadScope(scope);
      const options = { ...scope.settings, onProgress, neighbours: scope.only && specsOnDisk };
      const absolute = (file: string) => path.join(collection.root, file);
      const check = (more?: Partial<CheckOptions>) =>
        against === undefined
          ? checkCollection(pool, collection, { ...options, ...more })
          : checkAgainst(against, { pool, scope, collection, options: { ...options, ...more } });
      // No fix needs the targets or the samples, which take most of the time.
      for (let round = 0; fix && round < FIX_ROUNDS; round++) {
        const changed = await fixFiles(pool, collection, await check({ targets: [], samples: undefined }));
        if (changed.length === 0) break;
        for (const file of changed) fixed.add(absolute(file));
        collection = loadScope(scope);
      }
      const found = await check();
      for (const { file } of collection.specs) checked.add(absolute(file));
      findings = findings.concat(found.map((finding) => ({ ...finding, file: absolute(finding.file) })));
      hasFailed ||= found.some((finding) => scope.settings.strict || isError(finding));
    }
  } finally {
    await pool.close();
  }
  // A pattern such as `formats/*` may well match a folder with no specs, but not only such folders.
  if (checked.size === 0 && findings.length === 0) {
    const folders = scopes.map(({ below, settings }) => below ?? settings.dir);
    const isFiltered = scopes.some(({ settings }) => settings.include ?? settings.exclude);
    throw new UsageError(
      `no .ksy files in ${folders.join(", ")}${isFiltered ? " match `include` and `exclude`" : ""}`,
    );
  }
  const isStrict = scopes.some(({ settings }) => settings.strict);
  return {
    findings: sortProblems(findings),
    specCount: checked.size,
    against,
    isStrict,
    hasFailed,
    fixed: [...fixed],
  };
}

async function checkAgainst(
  against: string,
  job: { pool: CheckPool; scope: Scope; collection: Collection; options: CheckOptions },
): Promise<Finding[]> {
  const { pool, scope, collection, options } = job;
  const { openRevision } = await import("../revision.js");
  const revision = openRevision(against, scope.settings);
  try {
    return await checkChanges(pool, collection, loadOldScope(scope, collection, revision.source), options);
  } finally {
    revision.close();
  }
}
