import { existsSync } from "node:fs";
import path from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { UsageError } from "../../errors.js";
import type { FormatInfo } from "../../model/format.js";
import { compareText } from "../../model/problem.js";
import { isInside } from "../../paths.js";
import { kindOf } from "../../spec/discover.js";

/** A file to dump. */
export interface Input {
  file: string;
  /** It was found in a folder, not named or matched by the user. */
  isFromFolder: boolean;
}

/** Expands the files, folders and globs of a command line, in order and without repeats. */
export function findInputs(patterns: string[]): Input[] {
  const inputs = new Map<string, Input>();
  for (const pattern of patterns) {
    const isFromFolder = kindOf(pattern) === "folder";
    const files = isFromFolder ? filesIn(pattern) : filesMatching(pattern);
    if (files.length === 0)
      throw new UsageError(
        isFromFolder ? `the folder ${pattern} has no files` : `no file matches ${pattern}`,
      );
    for (const file of files)
      if (!inputs.has(path.resolve(file))) inputs.set(path.resolve(file), { file, isFromFolder });
  }
  return [...inputs.values()];
}

function filesIn(folder: string): string[] {
  const names = globSync("**", { cwd: folder, ignore: "**/node_modules", followSymbolicLinks: false });
  return names.sort(compareText).map((name) => path.join(folder, name));
}

function filesMatching(pattern: string): string[] {
  if (pattern === "-" || existsSync(pattern)) return [pattern];
  const glob = path.sep === "\\" ? pattern.replaceAll("\\", "/") : pattern;
  if (!isDynamicPattern(glob)) throw new UsageError(`the file ${pattern} does not exist`);
  return globSync(glob, { absolute: path.isAbsolute(pattern), expandDirectories: false }).sort(compareText);
}

/** A file's name up to its first dot, which is the id that it may be named for. */
export const stemOf = (file: string): string => path.basename(file).toLowerCase().split(".", 1)[0] ?? "";

/** Whether a file is `<id>.<extension>`. For a format that lists no extension, any will do. */
export function isNamedFor(file: string, { id, extensions }: Pick<FormatInfo, "id" | "extensions">): boolean {
  const name = path.basename(file).toLowerCase();
  if (extensions.length === 0) return stemOf(file) === id && name.split(".").length <= 2;
  return extensions.some((extension) => name === `${id}.${extension.toLowerCase()}`);
}

/** Names each file's JSON in `out`. Folders below the one that holds them all are kept, so none collide. */
export function outputNamer(files: string[], out: string): (file: string) => string {
  const absolute = files.map((file) => path.resolve(file));
  let common = path.dirname(absolute[0] ?? "");
  while (path.dirname(common) !== common && !absolute.every((file) => isInside(file, common)))
    common = path.dirname(common);
  return (file) =>
    path.join(out, `${file === "-" ? "stdin" : path.relative(common, file).replace(/^(\w):/, "$1")}.json`);
}
