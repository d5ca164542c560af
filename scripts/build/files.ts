import { lstatSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import path from "node:path";
import { onExit } from "signal-exit";
import { makeFolder, rename } from "../disk.js";
import type { OutputFile } from "../model/built.js";

/** Whether a relative name stays inside its folder, on Windows too. */
export const isSafeName = (name: string): boolean =>
  !name.includes("\0") && name.split(/[/\\]/).every((step) => !/^\.{0,2}$/.test(step));

/** Writes files below `folder`. Names come from specs and the cache, so each is checked. */
export function writeFiles(folder: string, files: Iterable<OutputFile>): void {
  const made = new Set<string>();
  for (const { name, data } of files) {
    if (!isSafeName(name)) throw new Error(`${name} cannot be the name of a file in the site`);
    const file = path.join(folder, name);
    if (!made.has(path.dirname(file))) makeFolder(path.dirname(file));
    made.add(path.dirname(file));
    writeFileSync(file, data);
  }
}

/** Writes a file so that a reader sees all of it or none. `draftFolder` must be on the same disk. */
export function writeAtomically(
  file: string,
  data: OutputFile["data"],
  draftFolder = path.dirname(file),
): void {
  const draft = path.join(draftFolder, `${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, data);
    rename(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The names, from `root`, of the files at or below `name`, sorted. Symlinks are listed, not followed. */
export function listFiles(root: string, name: string): string[] {
  const stats = lstatSync(path.join(root, name), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [name] : [];
  return readdirSync(path.join(root, name), { withFileTypes: true })
    .flatMap((entry) => {
      const inner = path.posix.join(name, entry.name);
      return entry.isDirectory() ? listFiles(root, inner) : inner;
    })
    .sort();
}

/** Removes a file or folder, if it exists. */
export const remove = (file: string): void => rmSync(file, { recursive: true, force: true, maxRetries: 5 });

/** Makes a folder for this tool's use alone, hidden from git. A link in its place, as a pull request could plant, is not followed. */
export function ownFolder(folder: string): string {
  if (isLink(folder)) remove(folder);
  makeFolder(folder);
  const ignore = path.join(folder, ".gitignore");
  if (!lstatSync(ignore, { throwIfNoEntry: false })) writeFileSync(ignore, "*\n");
  return folder;
}

/** Whether `file` is a symlink. */
export const isLink = (file: string): boolean =>
  lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;

/** A folder that is removed by `close`, or when the process ends or is interrupted. */
export function temporaryFolder(): { folder: string; close: () => void } {
  const folder = mkdtempSync(path.join(tmpdir(), "ksy-gallery-"));
  const forget = onExit(() => remove(folder));
  return {
    folder,
    close() {
      forget();
      remove(folder);
    },
  };
}
