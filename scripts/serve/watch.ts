import { readdirSync, watch, type FSWatcher } from "node:fs";
import path from "node:path";
import { configCandidates, type Settings } from "../config/settings.js";
import { codeOf } from "../errors.js";
import { isInside, realPath } from "../paths.js";
import { isSkippedName, isSpecName, kindOf } from "../spec/discover.js";
import { mayBeMisnamed } from "../spec/misnamed.js";
import { isSiteFolder } from "../spec/site-marker.js";

/** A folder that has just gone is reported by its parent, and an unreadable one by the build. */
const HARMLESS = new Set(["ENOENT", "ENOTDIR", "EACCES", "EPERM"]);

/**
 * Watches all that a build reads: the specs, import paths, samples, config, logo and stylesheet.
 *
 * A watch follows a folder, not its name, and `git checkout` replaces folders faster than any record of them
 * can be kept. So all are watched anew before each build: what changes earlier is read, and what changes
 * later is heard.
 */
export class InputWatcher {
  private watchers: FSWatcher[] = [];

  constructor(
    private readonly onChange: () => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Call with each build's settings, before it reads anything. */
  follow(settings: Settings): void {
    const real = (names: (string | undefined)[]) =>
      names.flatMap((name) => (name === undefined ? [] : realPath(name)));
    const samples = real([settings.samples]);
    const folders = [...real([settings.dir, ...settings.importPaths]), ...samples];
    const files = real([settings.configFile, settings.logo, settings.css, ...configCandidates(settings.dir)]);
    const cache = realPath(settings.cacheDir);

    const inputs = [...folders, ...files];
    const leadsToInput = (file: string) => inputs.some((input) => isInside(input, file));
    const isSearched = (file: string) =>
      folders.some((folder) => isInside(file, folder)) && !isSkippedName(path.basename(file));
    const isWantedFolder = (file: string) =>
      leadsToInput(file) || (isSearched(file) && file !== cache && !isSiteFolder(file));
    const isWantedFile = (file: string) =>
      leadsToInput(file) ||
      (isSearched(file) &&
        (isSpecName(file) || mayBeMisnamed(file) || samples.some((folder) => isInside(file, folder))));

    const earlier = this.watchers;
    this.watchers = [];
    // Watching from the nearest folder that exists also sees an input appear, or come back.
    const watched = new Set(inputs.map((input) => nearestFolder(path.dirname(input))));
    const matters = (file: string) =>
      kindOf(file) === "folder" ? isWantedFolder(file) : watched.has(file) || isWantedFile(file);
    for (const folder of watched)
      for (const inner of this.watchFolder(folder, matters)) if (isWantedFolder(inner)) watched.add(inner);
    for (const watcher of earlier) watcher.close();
  }

  close(): void {
    for (const watcher of this.watchers.splice(0)) watcher.close();
  }

  /** Gives the folders inside, listed once the watch has begun. */
  private watchFolder(folder: string, matters: (file: string) => boolean): string[] {
    try {
      // A folder that is removed reports its own name.
      const isHeard = (name: string | null) =>
        name === null || name === path.basename(folder) || matters(path.join(folder, name));
      const watcher = watch(folder, (_, name) => isHeard(name) && this.onChange());
      this.watchers.push(watcher.on("error", this.onChange));
      const entries = readdirSync(folder, { withFileTypes: true });
      return entries.flatMap((entry) => (entry.isDirectory() ? path.join(folder, entry.name) : []));
    } catch (error) {
      if (!HARMLESS.has(codeOf(error) ?? "")) this.onError(error);
      return [];
    }
  }
}

const nearestFolder = (folder: string): string =>
  kindOf(folder) === "folder" || path.dirname(folder) === folder
    ? folder
    : nearestFolder(path.dirname(folder));
