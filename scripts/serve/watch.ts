import { once } from "node:events";
import path from "node:path";
import { watch, type FSWatcher } from "chokidar";
import { configCandidates, type Settings } from "../config/settings.js";
import { isInside, realPath } from "../paths.js";
import { isSkippedName, isSpecName } from "../spec/discover.js";
import { isSiteFolder } from "../spec/site-marker.js";

/** Watches all that a build reads: the specs, import paths, samples, config, logo and stylesheet. */
export class InputWatcher {
  private watcher: FSWatcher | undefined;
  private watched = "";

  constructor(
    private readonly onChange: () => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Call with each build's settings, as the config may name other folders. */
  async follow(settings: Settings): Promise<void> {
    const real = (names: (string | undefined)[]) =>
      names.flatMap((name) => (name === undefined ? [] : realPath(name)));
    const samples = real([settings.samples]);
    const folders = [...real([settings.dir, ...settings.importPaths]), ...samples];
    const files = real([settings.configFile, settings.logo, settings.css, ...configCandidates(settings.dir)]);
    const cache = realPath(settings.cacheDir);
    if (this.watched === JSON.stringify([folders, files, cache])) return;
    this.watched = JSON.stringify([folders, files, cache]);

    const inputs = [...folders, ...files];
    const isWanted = (file: string, isFile: boolean) => {
      if (inputs.some((input) => isInside(input, file))) return true;
      if (!folders.some((folder) => isInside(file, folder)) || isSkippedName(path.basename(file)))
        return false;
      if (isFile) return isSpecName(file) || samples.some((folder) => isInside(file, folder));
      return file !== cache && !isSiteFolder(file);
    };
    // Watching from the parent also sees an input appear, or come back after a `git checkout`.
    const parents = [...new Set(inputs.map((input) => path.dirname(input)))];
    const roots = parents.filter(
      (parent) => !parents.some((other) => other !== parent && isInside(parent, other)),
    );
    await this.close();
    this.watcher = watch(roots, {
      ignoreInitial: true,
      followSymlinks: false,
      ignorePermissionErrors: true,
      ignored: (file, stats) => !isWanted(path.resolve(file), stats?.isFile() ?? false),
    });
    // Chokidar drops a second change to a file that comes within 50 ms; its raw events have them all.
    this.watcher.on("all", this.onChange).on("error", this.onError);
    this.watcher.on("raw", (_, name) => typeof name === "string" && isSpecName(name) && this.onChange());
    await once(this.watcher, "ready");
  }

  async close(): Promise<void> {
    await this.watcher?.close();
  }
}
