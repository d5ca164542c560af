import { existsSync, readdirSync } from "node:fs";
import type { Settings } from "../../config/settings.js";
import { UsageError } from "../../errors.js";
import { isInside, packageRoot, realPath } from "../../paths.js";
import { kindOf } from "../../spec/discover.js";
import { isSiteFolder, SITE_MARKER } from "../../spec/site-marker.js";
import { looksOwn } from "./looks-own.js";
import { readMarker } from "./marker.js";

/** Starts the name of the work folder and the lock, inside a site or beside it. */
export const WORK_NAME = ".ksy-gallery-work";

/** Refuses an output folder that holds any of the build's inputs. */
export function refuseInputsInside(settings: Settings, against: string | undefined): void {
  const inputs = [
    ["the specs", settings.dir],
    ...settings.importPaths.map((dir) => ["an import path", dir]),
    ["the samples", settings.samples],
    ["the specs to compare with", against !== undefined && kindOf(against) ? against : undefined],
    ["the config file", settings.configFile],
    ["the cache", settings.cache ? settings.cacheDir : undefined],
    ["the working folder", "."],
    ["ksy-gallery itself", packageRoot],
  ];
  const held = inputs.find(
    ([, file]) => file !== undefined && isInside(realPath(file), realPath(settings.out)),
  );
  if (held)
    throw new UsageError(`the output folder ${settings.out} contains ${held[0]}; choose another with --out`);
}

/** Refuses a folder that has content and was not written by this tool. */
export function refuseForeign(out: string): void {
  if (!existsSync(out) || isSiteFolder(out)) return;
  if (kindOf(out) !== "folder")
    throw new UsageError(`the output ${out} is not a folder; choose another with --out`);
  // Read before the second look at the marker, which a build that is running may have just put there.
  const names = readdirSync(out).filter((name) => !name.startsWith(WORK_NAME));
  if (names.length > 0 && !isSiteFolder(out))
    throw new UsageError(
      `the output folder ${out} is not empty and was not written by ksy-gallery; empty it, or choose another with --out`,
    );
}

/** The top-level entries of a site that this tool did not write, such as `.git` and `CNAME`. */
export function foreignEntries(site: string): string[] {
  if (!existsSync(site)) return [];
  const listed = readMarker(site)?.groups.flatMap(({ paths }) => paths.map(topOf));
  const own = new Set(listed);
  const isOwn = (name: string) => (listed ? own.has(name) : looksOwn(site, name));
  return readdirSync(site).filter(
    (name) => name !== SITE_MARKER && !name.startsWith(WORK_NAME) && !isOwn(name),
  );
}

/** The first step of a path. */
export const topOf = (name: string): string => name.split("/", 1)[0] ?? name;
