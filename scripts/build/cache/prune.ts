import { readdirSync, statSync, utimesSync } from "node:fs";
import path from "node:path";
import { remove } from "../files.js";
import { partFile, type CacheEntry } from "./store.js";

/** Enough to switch between a few branches or sets of options without compiling. */
const VERSIONS_PER_SPEC = 4;
const HOUR_MS = 3_600_000;
const UNUSED_MS = 7 * 24 * HOUR_MS;

/** Records that `used` are in use, and removes old versions of a spec and all that is long unused. */
export function pruneCache(folder: string, used: CacheEntry[]): void {
  const now = new Date();
  for (const entry of used) touch(partFile(entry, "summary"), now);

  const entries = new Map(used.map(({ name }) => [name, { files: [] as string[], lastUse: Infinity }]));
  for (const name of readdirSync(folder)) {
    const file = path.join(folder, name);
    const modified = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    // A younger draft may belong to a build that is running.
    if (name.endsWith(".tmp") && now.getTime() - modified > HOUR_MS) remove(file);
    const stem = /^([\da-f]+-[\da-f]{32})\.\w+$/.exec(name)?.[1];
    if (stem === undefined) continue;
    const { files = [], lastUse = 0 } = entries.get(stem) ?? {};
    entries.set(stem, { files: [...files, file], lastUse: Math.max(lastUse, modified) });
  }

  const versions = new Map<string, number>();
  for (const [name, { files, lastUse }] of [...entries].sort(([, a], [, b]) => b.lastUse - a.lastUse)) {
    const spec = name.slice(0, name.indexOf("-"));
    const rank = (versions.get(spec) ?? 0) + 1;
    versions.set(spec, rank);
    if (rank > VERSIONS_PER_SPEC || now.getTime() - lastUse > UNUSED_MS) files.forEach(remove);
  }
}

function touch(file: string, now: Date): void {
  try {
    utimesSync(file, now, now);
  } catch {
    // The format was lost and has no entry, or the entry is another user's.
  }
}
