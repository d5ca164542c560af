import { accessSync, constants, existsSync, mkdirSync, renameSync } from "node:fs";
import path from "node:path";
import { codeOf, messageOf, UsageError } from "./errors.js";

/** What a rename gives while a virus scanner, an indexer or a server has a file open on Windows or its shares. */
const LOCKED = new Set(["EPERM", "EACCES", "EBUSY"]);
/** Elsewhere these errors seldom pass. */
const PATIENCE_MS = process.platform === "win32" ? 20_000 : 3000;

/** Renames a file or folder, and waits for a passing lock on it. */
export function rename(from: string, to: string): void {
  for (let waited = 0, pause = 10; ; waited += pause, pause = Math.min(2 * pause, 500)) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!LOCKED.has(codeOf(error) ?? "") || waited >= PATIENCE_MS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** Makes a folder and those above it. Node 20 may report any failure of that as a missing file. */
export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    let parent = path.resolve(folder);
    while (!existsSync(parent) && parent !== path.dirname(parent)) parent = path.dirname(parent);
    if (isAllowed(parent, constants.W_OK)) throw error;
    throw new UsageError(
      `${folder} cannot be made, as ${parent} is read-only; name another place with --out or --cache-dir`,
    );
  }
}

/** Whether this process may read a file (`R_OK`) or write it (`W_OK`). */
export function isAllowed(file: string, mode: number): boolean {
  try {
    accessSync(file, mode);
    return true;
  } catch {
    return false;
  }
}

/** Node reads a byte that is not UTF-8 as this character, and then finds no file of that name. */
export const hasLostBytes = (name: string): boolean => name.includes("\ufffd");

/** Why `file` cannot be read, in a user's words. */
export function whyUnreadable(file: string, error: unknown): string {
  const code = codeOf(error);
  if (code === "ENOENT" && hasLostBytes(file)) return "its name is not UTF-8, so rename it";
  return code === "EACCES" || code === "EPERM" ? "permission is denied" : (code ?? messageOf(error));
}
