import { existsSync } from "node:fs";
import path from "node:path";
import { isInside, realPath } from "../paths.js";
import { kindOf } from "../spec/discover.js";
import { CONFIG_NAME, configCandidates, loadSettings, type Flags, type Settings } from "./settings.js";

/** The specs that the working folder belongs to. */
export interface Project {
  settings: Settings;
  /** Neither a config nor a `formats` folder says where they are, so the whole repository stands in. */
  isGuessed: boolean;
}

/** Finds the project from any of its folders, as git does. */
export async function findProject(flags: Flags): Promise<Project> {
  const isAtTop = kindOf("formats") === "folder" || existsSync(CONFIG_NAME);
  const top = isAtTop ? "." : nearestProject(realPath("."));
  if (top === undefined) return { settings: await loadSettings(undefined, flags), isGuessed: false };
  const near = (name: string) => path.relative(".", path.join(top, name)) || ".";
  const config = flags.config ?? configCandidates(undefined).map(near).find(existsSync);
  const hasUsual = kindOf(near("formats")) === "folder";
  const usual = near(hasUsual ? "formats" : ".");
  const settings = await loadSettings(undefined, { ...flags, ...(config && { config }) }, usual);
  const isGuessed = !hasUsual && config === undefined;
  // An absolute import starts at the top of the collection, which may then be any folder on the way down.
  if (isGuessed) settings.importPaths.push(...foldersDownTo(realPath("."), settings.dir));
  return { settings, isGuessed };
}

/** A real path, then each folder above it. */
export function ancestors(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** The folders from `top` down to the real path `folder`. */
export const foldersDownTo = (folder: string, top: string): string[] =>
  ancestors(folder)
    .filter((each) => isInside(each, realPath(top)))
    .reverse();

/** The nearest folder, at or above a real path, that has a config file or is a repository. */
export function nearestProject(folder: string): string | undefined {
  return ancestors(folder).find((each) =>
    [CONFIG_NAME, ".git"].some((name) => existsSync(path.join(each, name))),
  );
}
