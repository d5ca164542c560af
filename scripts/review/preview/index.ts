import type { Progress } from "../../model/progress.js";
import type { Settings } from "../../config/settings.js";
import { limits } from "../../limits.js";
import type { OutputFile } from "../../model/built.js";
import type { FormatPreview, Preview } from "../../model/preview.js";
import type { Collection } from "../../spec/collection.js";
import { TaskLost } from "../../workers/pool.js";
import { findNewProblems } from "../check/index.js";
import { changedUnits, comparePairs, createDiffPool, type Compared, type DiffPool } from "../diff/index.js";
import { jsonReport } from "../diff/report-json.js";
import { loadRevision } from "../revision.js";

/** Compares a collection with a folder or git ref, for `/-/changes/`. The files are named from the site's top. */
export async function buildPreview(
  collection: Collection,
  against: string,
  settings: Settings,
  progress?: Progress,
): Promise<{ preview: Preview; files: OutputFile[] }> {
  const { label, collection: old } = loadRevision(against, settings);
  const problems = await findNewProblems(collection, old, settings);
  const pool = createDiffPool(settings);
  try {
    const compared = await comparePairs(pool, changedUnits(old, collection), {
      samples: settings.samples,
      examples: settings.examples,
      accept: settings.accept,
      onProgress: (done, total) => progress?.("Comparing", done, total),
    });
    let done = 0;
    const shown = await Promise.all(
      compared.map(async (each, index) => {
        const { details, files } = await illustrate(
          pool,
          each,
          `changes/${index + 1}`,
          compared.length,
          settings,
        );
        progress?.("Previewing", ++done, compared.length);
        const format = {
          ...each.format,
          problems: problems.filter(({ file }) => file === each.format.file),
          details,
        };
        return { format, files };
      }),
    );
    const formats = shown.map(({ format }) => format);
    const listed = new Set(formats.map(({ file }) => file));
    // An error is shown in the spec that has it, and not again for each importer.
    const otherProblems = problems.filter(({ file, rule }) => !listed.has(file) && rule !== "import-broken");
    const report = jsonReport(
      compared.map(({ format }) => format).filter(({ changes }) => changes.length > 0),
      { differingFormats: formats.length },
    );
    return {
      preview: { label, formats, otherProblems },
      files: [
        { name: "-/changes/changes.json", data: `${report}\n` },
        ...shown.flatMap(({ files }) => files),
      ],
    };
  } finally {
    await pool.close();
  }
}

/** Formats get equal shares of the preview's limits, so that its size does not grow with their number. */
async function illustrate(
  pool: DiffPool,
  { pair }: Compared,
  folder: string,
  formatCount: number,
  { targets, repairs }: Settings,
): Promise<{ details: FormatPreview["details"]; files: OutputFile[] }> {
  const share = { lines: limits.previewLines / formatCount, bytes: limits.previewBytes / formatCount };
  try {
    return await pool.run("illustrate", { pair, folder, targets, repairs, ...share });
  } catch (error) {
    if (!(error instanceof TaskLost)) throw error;
    return { details: { error: error.message }, files: [] };
  }
}
