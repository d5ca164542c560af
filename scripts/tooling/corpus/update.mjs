import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { fetchSource } from "./fetch.mjs";

/** Marks the corpus as written by this command, and holds a stamp for each of its folders. */
const STAMPS = ".fetched";

/** A hash of a source's pin and rules, and of the files that are now in its folder. */
function stampOf(/** @type {import("./sources.mjs").Source} */ source, /** @type {string} */ folder) {
  const hash = createHash("sha256").update([source.commit, source.files, source.except].join());
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
    const file = path.join(folder, name);
    if (statSync(file).isFile()) hash.update(`${name}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/**
 * Fetches each source whose folder in `out` is missing, altered or from another commit.
 * A folder is replaced only once its new files are complete, and the rest of `out` is left alone.
 *
 * @param {import("./sources.mjs").Source[]} sources
 * @param {{ from: string, out: string, report: (line: string) => void }} options
 */
export function updateCorpus(sources, { from, out, report }) {
  const stamps = path.join(out, STAMPS);
  if (existsSync(out) && !existsSync(stamps) && (!statSync(out).isDirectory() || readdirSync(out).length > 0))
    throw new Error(`${out} was not written by \`npm run corpus\`; remove it, or choose another with --out`);
  mkdirSync(stamps, { recursive: true });

  for (const source of sources) {
    const [folder, stamp] = [path.join(out, source.folder), path.join(stamps, source.folder)];
    if (existsSync(folder) && existsSync(stamp) && readFileSync(stamp, "utf8") === stampOf(source, folder)) {
      report(`${source.folder}: up to date`);
      continue;
    }
    const address = `${from.replace(/\/$/, "")}/${source.repository}`;
    report(`${source.folder}: fetching ${source.commit.slice(0, 7)} from ${address}`);
    const work = mkdtempSync(path.join(stamps, "work-"));
    try {
      const draft = path.join(work, "files");
      fetchSource(source, { address, gitDir: path.resolve(work, "git"), folder: draft });
      rmSync(folder, { recursive: true, force: true });
      renameSync(draft, folder);
      writeFileSync(stamp, stampOf(source, folder));
    } finally {
      rmSync(work, { recursive: true, force: true });
    }
  }
}
