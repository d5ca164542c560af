import { accessSync, constants, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { whyUnreadable } from "../disk.js";
import { UsageError } from "../errors.js";
import { compareText } from "../model/problem.js";
import { posixRelative } from "../paths.js";
import { isSkippedName, isSpecName, kindOf } from "./discover.js";
import { isSiteFolder } from "./site-marker.js";
import { decodeText } from "./text.js";

/** A real file of some format. */
export interface Sample {
  /** Relative to the format's sample folder, with forward slashes. */
  name: string;
  path: string;
  /** The text of the `.license` file beside it. */
  credit: string | null;
}

const isSampleName = (name: string) =>
  !/^(readme|licen[cs]e)(\.|$)|\.license$/i.test(name) && !isSpecName(name);

/** A sample, or a folder of them, that cannot be read. */
export interface Unreadable {
  id: string;
  file: string;
  name: string;
  why: string;
}

const refuse = ({ file, why }: Unreadable): unknown => {
  throw new UsageError(`the sample ${file} cannot be read: ${why}`);
};

/**
 * Finds the samples of these formats: the files in a folder named for the id, at any depth. Where two
 * enclosing folders are named for formats, the inner one counts. Symlinks are not followed.
 */
export function findSamples(
  dir: string,
  ids: Iterable<string>,
  onUnreadable = refuse,
): Map<string, Sample[]> {
  if (kindOf(dir) !== "folder") throw new UsageError(`the samples folder ${dir} does not exist`);
  const known = new Set(ids);
  const samples = new Map<string, Sample[]>();
  const visit = (folder: string, outer?: { id: string; folder: string }) => {
    const name = path.basename(path.resolve(folder));
    const owner = known.has(name) ? { id: name, folder } : outer;
    const entries = readdirSync(folder, { withFileTypes: true }).filter(
      (entry) => !isSkippedName(entry.name),
    );
    const files = new Set(entries.filter((entry) => entry.isFile()).map((entry) => entry.name));
    for (const entry of entries.sort((a, b) => compareText(a.name, b.name))) {
      const file = path.join(folder, entry.name);
      const isSample = entry.isFile() && isSampleName(entry.name);
      if (!entry.isDirectory() && !(owner && isSample)) continue;
      try {
        accessSync(file, constants.R_OK);
      } catch (error) {
        const id = known.has(entry.name) && !isSample ? entry.name : owner?.id;
        const name = posixRelative(owner?.folder ?? folder, file);
        if (id !== undefined) onUnreadable({ id, file, name, why: whyUnreadable(file, error) });
        continue;
      }
      if (entry.isDirectory() && !isSiteFolder(file)) visit(file, owner);
      if (!owner || !isSample) continue;
      const credit = files.has(`${entry.name}.license`)
        ? decodeText(readFileSync(`${file}.license`)).text.trim()
        : null;
      const sample = { name: posixRelative(owner.folder, file), path: file, credit };
      samples.set(owner.id, [...(samples.get(owner.id) ?? []), sample]);
    }
  };
  visit(dir);
  return samples;
}
