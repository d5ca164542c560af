import { readdirSync, statSync, type Dirent } from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { whyUnreadable } from "../disk.js";
import { compareText, type Problem } from "../model/problem.js";
import { isInside, posixRelative, realPath } from "../paths.js";
import { problemInFile } from "./document.js";
import { isMisnamedSpec, misnamedProblem } from "./misnamed.js";
import { isSiteFolder } from "./site-marker.js";

export const isSpecName = (name: string): boolean => /\.ksy$/i.test(name);

/** Whether a file or folder of this name is never searched. */
export const isSkippedName = (name: string): boolean => name.startsWith(".") || name === "node_modules";

export interface SearchOptions {
  /** The real paths that may be read: the spec folder first, then the import paths. */
  roots: string[];
  include?: string[] | undefined;
  exclude?: string[] | undefined;
}

/** Finds the specs under `root`. The result maps each real path to its name relative to `root`. */
export function findSpecs(
  root: string,
  options: SearchOptions,
): { files: Map<string, string>; problems: Problem[] } {
  const included = options.include?.length ? globMatcher(options.include) : () => true;
  const excluded = globMatcher(options.exclude ?? []);
  const hasExceptions = options.exclude?.some((pattern) => pattern.startsWith("!"));
  const files = new Map<string, string>();
  const problems: Problem[] = [];
  const visited = new Set<string>();
  const links: string[] = [];

  function visit(entry: string, real: string, isFolder: boolean): void {
    const name = posixRelative(root, entry);
    if (!isFolder && !excluded(name) && included(name) && isMisnamedSpec(real))
      problems.push(misnamedProblem(name));
    const isWanted = isFolder
      ? hasExceptions || name === "" || !excluded(name)
      : isSpecName(name) && included(name) && !excluded(name);
    if (!isWanted || visited.has(real)) return;
    visited.add(real);
    if (!isFolder) {
      files.set(real, name);
    } else if (name === "" || !isSiteFolder(real)) {
      // A built site holds copies of the specs, which would all be duplicates.
      for (const item of list(real, name)) {
        const itemPath = path.join(entry, item.name);
        if (item.isSymbolicLink()) links.push(itemPath);
        else if (item.isDirectory() || item.isFile())
          visit(itemPath, path.join(real, item.name), item.isDirectory());
      }
    }
  }

  function list(folder: string, name: string): Dirent[] {
    try {
      const items = readdirSync(folder, { withFileTypes: true }).filter((item) => !isSkippedName(item.name));
      return items.sort((a, b) => compareText(a.name, b.name));
    } catch (error) {
      const message = `this folder cannot be read: ${whyUnreadable(folder, error)}`;
      problems.push(problemInFile(name, { severity: "error", rule: "unreadable", message }));
      return [];
    }
  }

  function follow(link: string): void {
    const [name, real] = [posixRelative(root, link), realPath(link)];
    const kind = kindOf(real);
    if (excluded(name) || (kind !== "folder" && !isSpecName(name))) return;
    const skip = (where: string, hint = "Remove or fix the link.") => {
      const message = `skipped: this symlink leads ${where}`;
      problems.push(problemInFile(name, { severity: "warning", rule: "symlink", message, hint }));
    };
    if (!kind) skip("nowhere");
    else if (!options.roots.some((allowed) => isInside(real, allowed)))
      skip("outside the spec folder", "Allow its folder with --import-path.");
    // The site shows even a broken spec's text, which must not be that of `.git/config`.
    else if (kind === "file" && !isSpecName(real)) skip("to a file that is not a .ksy");
    else visit(link, real, kind === "folder");
  }

  visit(root, root, true);
  // Links come last, so that a file with two names goes by its real one.
  for (const link of links) follow(link);
  return { files, problems };
}

/** What a path leads to; undefined for a dangling link, a device or a pipe. */
export function kindOf(file: string): "file" | "folder" | undefined {
  try {
    const stats = statSync(file);
    return stats.isFile() ? "file" : stats.isDirectory() ? "folder" : undefined;
  } catch {
    return undefined;
  }
}

/** A pattern that names a folder also matches all below it. One that starts with `!` makes an exception. */
function globMatcher(patterns: string[]): (name: string) => boolean {
  const matcher = (globs: string[]) => {
    const trimmed = globs.map((glob) => glob.normalize().replace(/^\.?\/|\/$/g, "")).filter(Boolean);
    return picomatch(trimmed.flatMap((glob) => [glob, `${glob}/**`]));
  };
  const wanted = patterns.filter((pattern) => !pattern.startsWith("!"));
  const exceptions = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => pattern.slice(1));
  const matches = matcher(wanted.length === 0 && exceptions.length > 0 ? ["**"] : wanted);
  const isException = matcher(exceptions);
  return (name) => matches(name.normalize()) && !isException(name.normalize());
}
