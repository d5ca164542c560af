import {
  copyFileSync,
  existsSync,
  mkdirSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { limits } from "../limits.js";
import { isInside, realPath } from "../paths.js";
import { findSpecs, isSpecName } from "../spec/discover.js";
import { mayBeMisnamed } from "../spec/misnamed.js";
import { SITE_MARKER } from "../spec/site-marker.js";
import { findCommit, listTree, readBlobs, type TreeEntry } from "./git.js";

/**
 * A temporary copy of specs in which each lies at its original absolute path below one folder, so that
 * relative imports and file names come out as they do in the work tree.
 */
export class Snapshot {
  private readonly links: { file: string; target: string }[] = [];

  constructor(private readonly root: string) {}

  /** Where the copy of a real path is. */
  place(real: string): string {
    return path.join(this.root, real.replaceAll(":", "_"));
  }

  /** Adds a commit's specs. `top` is its repository's work tree. */
  addCommit(top: string, commit: string): void {
    const entries = listTree(top, commit).filter(isWanted);
    const objects = entries.filter(({ kind }) => kind !== "submodule").map(({ object }) => object);
    const blobs = readBlobs(top, objects, limits.specBytes);
    for (const { kind, object, path: name } of entries) {
      const real = path.join(top, name);
      const blob = blobs.get(object);
      if (kind === "submodule") this.addSubmodule(real, object);
      else if (kind === "link") this.links.push({ file: this.prepare(real), target: String(blob) });
      else {
        writeFileSync(this.prepare(real), blob ?? "");
        // An oversized spec is refused for its size alone.
        if (!blob) truncateSync(this.place(real), limits.specBytes + 1);
      }
    }
  }

  /** Adds the specs that a folder holds today. */
  addFolder(folder: string): void {
    for (const file of findSpecs(folder, { roots: [folder] }).files.keys())
      copyFileSync(file, this.prepare(file));
  }

  /** Call last: nothing is ever written through a link. One that leaves the snapshot leads nowhere. */
  createLinks(): void {
    const made = this.links.filter(({ file, target }) => tryToLink(target, file));
    for (const { file } of made.filter(({ file }) => !isInside(realPath(file), this.root))) {
      rmSync(file);
      tryToLink(path.join(this.root, "nowhere"), file);
    }
  }

  private addSubmodule(folder: string, commit: string): void {
    if (!existsSync(path.join(folder, ".git"))) return;
    if (findCommit(folder, commit)) this.addCommit(folder, commit);
    else this.addFolder(folder);
  }

  private prepare(real: string): string {
    mkdirSync(path.dirname(this.place(real)), { recursive: true });
    return this.place(real);
  }
}

function isWanted({ kind, path: name }: TreeEntry): boolean {
  // Git refuses to check out such names, but a tree can hold them.
  if (name.split(/[/\\]/).some((step) => /^(\.{0,2}|\.git)$/i.test(step))) return false;
  return kind !== "file" || isSpecName(name) || mayBeMisnamed(name) || path.basename(name) === SITE_MARKER;
}

/** Fails where the name is taken, or where the system allows no links, as a checkout would. */
function tryToLink(target: string, file: string): boolean {
  try {
    symlinkSync(target, file);
    return true;
  } catch {
    return false;
  }
}
