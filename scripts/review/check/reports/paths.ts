import { existsSync } from "node:fs";
import path from "node:path";
import { isInside, posixRelative, realPath } from "../../../paths.js";

/** A path that a terminal or editor in the working folder can open. */
export function pathForEditor(file: string): string {
  const working = realPath(".");
  return isInside(file, repositoryAbove(working) ?? working) ? posixRelative(working, file) : file;
}

/** A path from the top of the repository, which is how GitHub finds a file from any working folder. */
export function pathInRepository(file: string): string {
  const tops = [realPath("."), path.dirname(file)].map(repositoryAbove);
  const top = tops.find((each) => each !== undefined && isInside(file, each));
  return top === undefined ? pathForEditor(file) : posixRelative(top, file);
}

function repositoryAbove(folder: string): string | undefined {
  if (existsSync(path.join(folder, ".git"))) return folder;
  return path.dirname(folder) === folder ? undefined : repositoryAbove(path.dirname(folder));
}
