import { randomUUID } from "node:crypto";
import { accessSync, constants, existsSync, mkdirSync, readdirSync, renameSync, statSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import lockfile from "proper-lockfile";
import { isAllowed, makeFolder } from "../../disk.js";
import { codeOf, UsageError } from "../../errors.js";
import { isLink, ownFolder, remove } from "../files.js";
import { WORK_NAME } from "./guard.js";

/** A holder renews its lock every second; one this old was left by a build that was killed. */
const STALE_MS = 5000;
const RETRY_MS = 100;

/** Takes the lock named `file`. Gives its release, or undefined while another process holds it. */
export async function tryLock(file: string): Promise<(() => Promise<void>) | undefined> {
  // A lock that was taken over shows at the next `assertHeld`.
  const options = {
    lockfilePath: file,
    realpath: false,
    stale: STALE_MS,
    update: 1000,
    onCompromised: () => undefined,
  };
  try {
    const release = await lockfile.lock(file, options);
    return () => release().catch(() => undefined);
  } catch (error) {
    if (codeOf(error) === "ELOCKED") return undefined;
    throw error;
  }
}

/** The private folders in which one build at a time prepares a site. */
export class Workspace {
  /** The new site. */
  readonly draft: string;
  /** Where the old site goes. A build that was killed while it swapped them leaves it here. */
  readonly retired: string;
  private readonly claim: string;

  private constructor(
    readonly folder: string,
    readonly isInPlace: boolean,
    private readonly release: () => Promise<void>,
  ) {
    const id = randomUUID();
    this.draft = path.join(folder, `draft-${id}`);
    this.claim = path.join(folder, `claim-${id}`);
    this.retired = path.join(folder, "retired");
  }

  /** Waits until no other build writes to `out`, a real path. */
  static async open(out: string, wantsInPlace: boolean, onWait: () => void): Promise<Workspace> {
    makeFolder(path.dirname(out));
    const isInPlace = wantsInPlace || !canBeRenamed(out);
    const folder = isInPlace
      ? path.join(out, WORK_NAME)
      : path.join(path.dirname(out), `${WORK_NAME}-${path.basename(out)}`);
    makeFolder(path.dirname(folder));
    if (!isAllowed(path.dirname(folder), constants.W_OK))
      throw new UsageError(`${path.dirname(folder)} is read-only; name another output folder with --out`);
    let release = await tryLock(`${folder}.lock`);
    if (!release) onWait();
    while (!release) release = await sleep(RETRY_MS).then(() => tryLock(`${folder}.lock`));
    const workspace = new Workspace(folder, isInPlace, release);
    // A pull request could plant links here, to have what they lead to removed.
    for (const each of [folder, workspace.retired]) if (isLink(each)) remove(each);
    return workspace;
  }

  /** Removes what earlier builds left, their claims first, and makes the empty draft. */
  prepare(): void {
    makeFolder(this.folder);
    for (const name of readdirSync(this.folder).sort()) remove(path.join(this.folder, name));
    ownFolder(this.folder);
    for (const folder of [this.claim, this.draft]) mkdirSync(folder);
  }

  /** A build that was suspended for long loses its lock, and with it its draft. */
  assertHeld(): void {
    if (!existsSync(this.claim))
      throw new UsageError("another build took over the output folder; run this one again");
  }

  async close(): Promise<void> {
    try {
      remove(this.draft);
      // A retired site that is still here holds something that could not be moved back.
      if (existsSync(this.claim) && !existsSync(this.retired)) remove(this.folder);
    } finally {
      await this.release();
    }
  }
}

/** False for a mount point, and in a folder that is not ours to write. */
function canBeRenamed(out: string): boolean {
  const parent = path.dirname(out);
  const stats = statSync(out, { throwIfNoEntry: false });
  if (!stats) return true;
  try {
    accessSync(parent, constants.W_OK);
    // A bind mount has its parent's device, but Linux compares mounts before it looks for the file.
    const absent = randomUUID();
    renameSync(path.join(out, absent), path.join(parent, absent));
  } catch (error) {
    if (codeOf(error) !== "ENOENT") return false;
  }
  return stats.dev === statSync(parent).dev;
}
