import { existsSync } from "node:fs";
import path from "node:path";
import { settingsForSpec } from "../../config/named-specs.js";
import { CONFIG_NAME, loadSettings, type Flags, type Settings } from "../../config/settings.js";
import { UsageError } from "../../errors.js";
import { loadCollection, type Collection } from "../../spec/collection.js";
import { kindOf } from "../../spec/discover.js";
import { loadRevision } from "../revision.js";
import { changedUnits, type UnitPair } from "./pair-specs.js";

/** Reads the two sides that `diff` was given: each a folder or a git ref, or both a spec. */
export async function loadChanged(
  oldName: string,
  newName: string | undefined,
  flags: Flags & { dir?: string },
): Promise<{ pairs: UnitPair[]; settings: Settings }> {
  if (newName !== undefined && kindOf(oldName) === "file" && kindOf(newName) === "file") {
    const [before, settings] = [await settingsForSpec(oldName, flags), await settingsForSpec(newName, flags)];
    const old = loadCollection({ ...before, only: [oldName] });
    return { pairs: changedUnits(old, loadCollection({ ...settings, only: [newName] }), true), settings };
  }
  const isFolder = newName !== undefined && kindOf(newName) === "folder";
  const settings = await (isFolder ? settingsOfFolder(newName, flags) : settingsHere(flags));
  const current: Collection =
    newName === undefined || isFolder ? loadCollection(settings) : loadRevision(newName, settings).collection;
  const old = loadRevision(oldName, settings, isFolder ? newName : ".").collection;
  if (old.specs.length + current.specs.length === 0)
    throw new UsageError(`neither side has .ksy files in ${settings.dir}; name the spec folder with --dir`);
  return { pairs: changedUnits(old, current), settings };
}

/** Many repositories keep their specs at the top, with no `formats`. */
async function settingsHere(flags: Flags & { dir?: string }): Promise<Settings> {
  const settings = await loadSettings(flags.dir, flags);
  return flags.dir === undefined && !settings.configFile && !kindOf(settings.dir)
    ? { ...settings, dir: "." }
    : settings;
}

/** A folder is the spec folder, unless it is a project whose config, or `--dir`, names one inside it. */
async function settingsOfFolder(folder: string, flags: Flags & { dir?: string }): Promise<Settings> {
  if (flags.dir !== undefined) return loadSettings(path.join(folder, flags.dir), flags);
  const config = path.join(folder, CONFIG_NAME);
  if (flags.config === undefined && existsSync(config)) {
    const settings = await loadSettings(undefined, { ...flags, config });
    if (!path.relative(folder, settings.dir).startsWith("..") && kindOf(settings.dir)) return settings;
  }
  return loadSettings(folder, flags);
}
