import { existsSync } from "node:fs";
import path from "node:path";
import { isInside, realPath } from "../paths.js";
import { ancestors, foldersDownTo, nearestProject } from "./project.js";
import { CONFIG_NAME, loadSettings, type Flags, type Settings } from "./settings.js";

/**
 * Settings for a command that names a spec file instead of a folder. Imports may reach only into `dir`,
 * so it is the widest folder known to be the spec's collection: the configured one, the nearest with a
 * config file or a repository, one named `formats`, the working folder, or else the spec's own.
 */
export async function settingsForSpec(file: string, flags: Flags): Promise<Settings> {
  const folder = path.dirname(realPath(file));
  const holdsSpec = (dir: string) => isInside(folder, realPath(dir));
  const project = nearestProject(folder);
  const config =
    flags.config ??
    (project && existsSync(path.join(project, CONFIG_NAME)) ? path.join(project, CONFIG_NAME) : undefined);
  const settings = await loadSettings(undefined, {
    ...flags,
    ...(config && { config: path.relative(".", config) }),
  });
  const namedFormats = ancestors(folder).find((each) => path.basename(each) === "formats");
  const workingFolder = path.dirname(realPath(".")) === realPath(".") ? undefined : ".";
  const dir =
    [settings.dir, ...settings.importPaths, project, namedFormats, workingFolder].find(
      (each) => each && holdsSpec(each),
    ) ?? folder;
  // An absolute import starts at the top of the collection, which may be any folder on the way down.
  const between = foldersDownTo(folder, dir);
  return {
    ...settings,
    dir: path.relative(".", dir) || ".",
    importPaths: [...settings.importPaths, ...between],
  };
}
