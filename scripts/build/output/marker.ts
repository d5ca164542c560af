import { lstatSync, readFileSync } from "node:fs";
import path from "node:path";
import { SITE_MARKER } from "../../spec/site-marker.js";
import { digest } from "../digest.js";
import { isSafeName, listFiles } from "../files.js";

/** Files that are written together, and kept while their inputs stay the same. */
export interface Group {
  name: string;
  /** A hash of its inputs. */
  key: string;
  /** The files and whole folders that it owns, named from the top of the site. */
  paths: string[];
  /** A hash of its files' names and sizes. */
  listing: string;
}

/** What a site records of itself. It is the same for the same site: it holds no time and no local path. */
export interface Marker {
  base: string;
  groups: Group[];
}

export const markerText = (marker: Marker): string => `${JSON.stringify({ schemaVersion: 1, ...marker })}\n`;

/** A site's marker; undefined where it is missing or damaged. */
export function readMarker(site: string): Marker | undefined {
  try {
    const { base, groups } = JSON.parse(readFileSync(path.join(site, SITE_MARKER), "utf8")) as Marker;
    const isOwnName = (name: string) => isSafeName(name) && !/^\.git(\/|$)/i.test(name);
    const isValid = /^\/([^/\s]+\/)*$/.test(base) && groups.every(({ paths }) => paths.every(isOwnName));
    return isValid ? { base, groups } : undefined;
  } catch {
    return undefined;
  }
}

/** What is on disk of a group. */
export interface Survey {
  listing: string;
  bytes: number;
  lastChange: number;
}

export function survey(site: string, paths: string[]): Survey {
  const files = paths.flatMap((name) => listFiles(site, name));
  const stats = files.map((file) => lstatSync(path.join(site, file)));
  const sizes = stats.map((each) => (each.isFile() ? each.size : null));
  return {
    listing: digest(files, sizes),
    bytes: stats.reduce((sum, { size }) => sum + size, 0),
    lastChange: stats.reduce((last, { mtimeMs }) => Math.max(last, mtimeMs), 0),
  };
}
