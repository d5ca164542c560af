import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { UsageError } from "../errors.js";
import { isInside, realPath } from "../paths.js";
import { loadCollection, type Collection, type SourceOptions } from "../spec/collection.js";
import { kindOf } from "../spec/discover.js";
import { repositoryTop, resolveCommit } from "./git.js";
import { Snapshot } from "./snapshot.js";

/** Another state of the specs. */
export interface Revision {
  /** What to call it in a report. */
  label: string;
  /** For `loadCollection`. A ref that lacks the spec folder gives an empty one. */
  source: SourceOptions;
  /** Removes the temporary files. A collection that is already loaded stays usable. */
  close(): void;
}

/**
 * Opens a folder, or else a git ref of the repository that holds `current.dir`, leaving its work tree alone.
 * `project` is what a folder stands for if it is a whole checkout.
 */
export function openRevision(refOrDir: string, current: SourceOptions, project = "."): Revision {
  const { include, exclude } = current;
  // `a...HEAD` is always a ref, so that a pull request cannot put a folder in the place of its base.
  const isFolder = kindOf(refOrDir) === "folder" && !/[^./\\]\.{3}HEAD$/.test(refOrDir);
  const { close, ...folders } = isFolder
    ? openFolder(refOrDir, current, project)
    : openRef(refOrDir, current);
  const label = refOrDir.replace(/(?<=.)\.{3}(?:HEAD)?$/, "").replace(/^([\da-f]{10})[\da-f]{30,54}$/, "$1");
  return { label, source: { ...folders, include, exclude }, close };
}

/** Reads the specs of a folder or a git ref. */
export function loadRevision(
  refOrDir: string,
  current: SourceOptions,
  project?: string,
): { label: string; collection: Collection } {
  const { label, source, close } = openRevision(refOrDir, current, project);
  try {
    return { label, collection: loadCollection(source) };
  } finally {
    close();
  }
}

/** The folder stands for the spec folder or, where it holds one in the same place, for the project. */
function openFolder(folder: string, { dir, importPaths = [] }: SourceOptions, project: string) {
  const twin = (original: string, base: string) => {
    const candidate = path.join(folder, path.relative(realPath(base), realPath(original)));
    return isInside(realPath(original), realPath(base)) && kindOf(candidate) === "folder"
      ? candidate
      : undefined;
  };
  const base = twin(dir, project) ? project : dir;
  return {
    dir: twin(dir, base) ?? folder,
    importPaths: importPaths.map((each) => twin(each, base) ?? each),
    close: () => undefined,
  };
}

function openRef(ref: string, { dir, importPaths = [] }: SourceOptions) {
  if (/^$|^-|\.\.\.-|\p{Cc}/u.test(ref)) throw new UsageError(`"${ref}" is neither a folder nor a git ref`);
  const top = repositoryTop(nearestFolder(realPath(dir)));
  if (!top) throw new UsageError(`${ref} is not a folder, and ${dir} is not in a git repository`);
  const commit = resolveCommit(top, ref);

  const temporary = realPath(mkdtempSync(path.join(tmpdir(), "ksy-gallery-")));
  const close = () => {
    process.off("exit", close);
    rmSync(temporary, { recursive: true, force: true });
  };
  process.on("exit", close);
  const snapshot = new Snapshot(temporary);
  const existing = (folder: string) => {
    const copy = snapshot.place(realPath(folder));
    mkdirSync(copy, { recursive: true });
    return copy;
  };
  snapshot.addCommit(realPath(top), commit);
  // An import path that git does not track has no history: it counts as it is today.
  for (const folder of importPaths.map(realPath))
    if (!isInside(folder, realPath(dir)) && !existsSync(snapshot.place(folder))) snapshot.addFolder(folder);
  const folders = { dir: existing(dir), importPaths: importPaths.map(existing) };
  snapshot.createLinks();
  return { ...folders, close };
}

const nearestFolder = (file: string): string =>
  kindOf(file) === "folder" || path.dirname(file) === file ? file : nearestFolder(path.dirname(file));
