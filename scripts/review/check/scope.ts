import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { settingsForSpec } from "../../config/named-specs.js";
import { findProject, nearestProject } from "../../config/project.js";
import { loadSettings, type Flags, type Settings } from "../../config/settings.js";
import { UsageError } from "../../errors.js";
import { limits } from "../../limits.js";
import { isInside, posixRelative, realPath } from "../../paths.js";
import { duplicateIds, loadCollection, type Collection, type SourceOptions } from "../../spec/collection.js";
import { findSpecs, kindOf } from "../../spec/discover.js";
import type { Neighbour } from "./mentions.js";
import { findNamesakes } from "./namesakes.js";

/** A spec folder, and the part of it that the command line names. */
export interface Scope {
  settings: Settings;
  /** Spec files. */
  only?: string[];
  /** The specs with which named ones must not share an id. */
  project?: SourceOptions | undefined;
  /** A folder inside the spec folder. */
  below?: string;
}

/** Sorts the arguments by the collection that each belongs to. */
export async function scopesOf(inputs: string[], flags: Flags): Promise<Scope[]> {
  if (inputs.length === 0) return [{ settings: (await findProject(flags)).settings }];
  const scopes: Scope[] = [];
  const byFolder = new Map<string, Scope & { only: string[] }>();
  for (const input of new Set(inputs)) {
    const kind = kindOf(input);
    if (!kind) throw new UsageError(`${input} does not exist`);
    if (kind === "folder") {
      scopes.push(await folderScope(input, flags));
      continue;
    }
    const settings = await settingsForSpec(input, flags);
    const key = JSON.stringify([settings.dir, settings.configFile]);
    const scope: Scope & { only: string[] } = byFolder.get(key) ?? {
      settings,
      only: [],
      project: (await projectAround(input, flags))?.settings,
    };
    if (!byFolder.has(key)) scopes.push(scope);
    byFolder.set(key, scope);
    scope.only.push(input);
    scope.settings.importPaths = [...new Set([...scope.settings.importPaths, ...settings.importPaths])];
  }
  return scopes;
}

/** The working folder's project, unless the file or folder lies elsewhere. */
async function projectAround(input: string, flags: Flags) {
  const here = realPath(".");
  return isInside(realPath(input), nearestProject(here) ?? here) ? findProject(flags) : undefined;
}

/** A category of the project's own spec folder is checked as a part of it, so that its imports are found. */
async function folderScope(folder: string, flags: Flags): Promise<Scope> {
  const own = await loadSettings(folder, flags);
  const found = await projectAround(folder, flags);
  if (!found || found.isGuessed) return { settings: own };
  const project = found.settings;
  const [inner, outer] = [realPath(folder), realPath(project.dir)];
  const hasOwnConfig = own.configFile !== undefined && own.configFile !== project.configFile;
  if (!isInside(inner, outer) || hasOwnConfig) return { settings: own };
  if (inner === outer) return { settings: project };
  return { settings: { ...project, importPaths: [...project.importPaths, folder] }, below: folder };
}

/** Reads the specs that a scope names, with what they import. */
export function loadScope({ settings, only, project, below }: Scope): Collection {
  const collection = loadCollection({ ...settings, only });
  if (below !== undefined) {
    const prefix = `${posixRelative(collection.root, realPath(below))}/`;
    const part = narrow(collection, (file) => file.startsWith(prefix));
    // As for `build`, a folder's ids need to differ only from each other: its sibling may be another version.
    const others = part.problems.filter(({ rule }) => rule !== "duplicate-id");
    return { ...part, problems: [...others, ...duplicateIds(part.specs)] };
  }
  const namesakes = project ? findNamesakes(collection, project) : [];
  if (!only || namesakes.length === 0) return collection;
  const named = new Set(collection.specs.map(({ file }) => file));
  return narrow(loadCollection({ ...settings, only: [...only, ...namesakes] }), (file) => named.has(file));
}

const narrow = (collection: Collection, isWanted: (file: string) => boolean): Collection => ({
  ...collection,
  specs: collection.specs.filter(({ file }) => isWanted(file)),
  problems: collection.problems.filter(({ file }) => isWanted(file)),
});

/** Reads an older revision. For named specs, only those that they can have been before a move. */
export function loadOldScope({ only }: Scope, current: Collection, source: SourceOptions): Collection {
  if (!only) return loadCollection(source);
  const root = realPath(source.dir);
  const ids = new Set(current.specs.map(({ id }) => id));
  const withNamesakes = [...current.byFile.values()].filter(({ id }) => ids.has(id));
  const kept = withNamesakes
    .map(({ file }) => path.join(root, file))
    .filter((file) => kindOf(file) === "file");
  const earlier = kept.length < withNamesakes.length ? [...findSpecs(root, { roots: [root] }).files] : [];
  const gone = earlier.filter(([, file]) => !existsSync(path.join(current.root, file))).map(([real]) => real);
  return loadCollection({ ...source, only: [...kept, ...gone] });
}

/** The text of every spec in a collection's folder, without the cost of parsing it. */
export function* specsOnDisk({ root }: Collection): Generator<Neighbour> {
  for (const [real, file] of findSpecs(root, { roots: [root] }).files) {
    try {
      if (statSync(real).size <= limits.specBytes) yield { file, bytes: readFileSync(real) };
    } catch {
      // A spec that nobody asked about may be unreadable.
    }
  }
}
