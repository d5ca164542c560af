import { existsSync } from "node:fs";
import path from "node:path";
import { settingsForSpec } from "../../config/named-specs.js";
import { findProject } from "../../config/project.js";
import { CONFIG_NAME, loadSettings, type Flags, type Settings } from "../../config/settings.js";
import { UsageError } from "../../errors.js";
import { isInside, realPath } from "../../paths.js";
import { loadCollection, type Collection } from "../../spec/collection.js";
import { isSpecName, kindOf } from "../../spec/discover.js";
import { loadRevision } from "../revision.js";
import { changedUnits, type UnitPair } from "./pair-specs.js";

type DiffFlags = Flags & { dir?: string };

interface Changed {
  pairs: UnitPair[];
  settings: Settings;
}

/** Reads the two sides that `diff` was given: each a folder or a git ref, both a spec, or a range of commits. */
export async function loadChanged(
  oldName: string,
  newName: string | undefined,
  flags: DiffFlags,
): Promise<Changed> {
  if (newName === undefined) return loadSides(...splitRange(oldName), flags);
  const isPart = !kindOf(oldName) && kindOf(newName) && flags.dir === undefined;
  return (isPart && (await loadPart(oldName, newName, flags))) || loadSides(oldName, newName, flags);
}

/** `a..b` and `a...b` mean what they do to `git diff`, but `HEAD` at the end includes uncommitted edits. */
function splitRange(name: string): [string, string | undefined] {
  const [, start, dots, end] = /^(.*[^./\\])(\.{2,3})([^./\\].*)?$/.exec(name) ?? [];
  if (start === undefined || kindOf(name)) return [name, undefined];
  const asRef = (ref: string) => (kindOf(ref) ? `${ref}^0` : ref);
  return [dots === ".." ? asRef(start) : name, end === undefined || end === "HEAD" ? undefined : asRef(end)];
}

/** A ref against one spec, or one category of the project: what changed in it, and the formats that import it. */
async function loadPart(ref: string, part: string, flags: Flags): Promise<Changed | undefined> {
  const isSpec = kindOf(part) === "file";
  const project = isSpec
    ? { settings: await settingsForSpec(part, flags), isGuessed: false }
    : await findProject(flags);
  const { settings } = project;
  const [real, root] = [realPath(part), realPath(settings.dir)];
  if (project.isGuessed || !isInside(real, root) || existsSync(path.join(part, CONFIG_NAME)))
    return undefined;
  if (!isSpec) settings.importPaths.push(part);
  const pairs = changedUnits(loadRevision(ref, settings).collection, loadCollection(settings));
  const touchesPart = ({ old, current }: UnitPair) =>
    [...(old ?? []), ...(current ?? [])].some(({ file }) => isInside(path.join(root, file), real));
  return { pairs: pairs.filter(touchesPart), settings };
}

async function loadSides(oldName: string, newName: string | undefined, flags: DiffFlags): Promise<Changed> {
  if (newName !== undefined && kindOf(oldName) === "file" && kindOf(newName) === "file") {
    const [before, settings] = [await settingsForSpec(oldName, flags), await settingsForSpec(newName, flags)];
    const old = loadCollection({ ...before, only: [oldName] });
    return { pairs: changedUnits(old, loadCollection({ ...settings, only: [newName] }), true), settings };
  }
  const specs = [oldName, newName ?? ""].filter((name) => isSpecName(name) && kindOf(name) !== "folder");
  const lone = specs.find((name) => !kindOf(name)) ?? specs[0];
  if (lone !== undefined)
    throw new UsageError(
      kindOf(lone)
        ? `compare ${lone} with another spec, or with a git ref as in \`diff HEAD ${lone}\``
        : `${lone} does not exist`,
    );
  const isFolder = newName !== undefined && kindOf(newName) === "folder";
  const settings = await (isFolder ? settingsOfFolder(newName, flags) : settingsHere(flags));
  const current: Collection =
    newName === undefined || isFolder ? loadCollection(settings) : loadRevision(newName, settings).collection;
  const old = loadRevision(oldName, settings, isFolder ? newName : ".").collection;
  if (old.specs.length + current.specs.length === 0)
    throw new UsageError(`neither side has .ksy files in ${settings.dir}; name the spec folder with --dir`);
  return { pairs: changedUnits(old, current), settings };
}

async function settingsHere(flags: DiffFlags): Promise<Settings> {
  if (flags.dir !== undefined) return loadSettings(flags.dir, flags);
  const { settings } = await findProject(flags);
  // Outside any project, the working folder is all that can be meant.
  return settings.configFile || kindOf(settings.dir) ? settings : { ...settings, dir: "." };
}

/** A folder is the spec folder, unless it is a project whose config, or `--dir`, names one inside it. */
async function settingsOfFolder(folder: string, flags: DiffFlags): Promise<Settings> {
  if (flags.dir !== undefined) return loadSettings(path.join(folder, flags.dir), flags);
  const config = path.join(folder, CONFIG_NAME);
  if (flags.config === undefined && existsSync(config)) {
    const settings = await loadSettings(undefined, { ...flags, config });
    if (!path.relative(folder, settings.dir).startsWith("..") && kindOf(settings.dir)) return settings;
  }
  return loadSettings(folder, flags);
}
