import { limits } from "../../limits.js";
import { isInside, realPath } from "../../paths.js";
import type { Collection, SourceOptions } from "../../spec/collection.js";
import { readAtMost } from "../../spec/content.js";
import { findSpecs, kindOf } from "../../spec/discover.js";
import { readHead } from "../../spec/head.js";
import { declaredId } from "../../spec/info.js";
import { mayHold } from "./mentions.js";

/** The other files of a project that have the id of a named spec. Only those that hold its text are parsed. */
export function findNamesakes({ root, specs }: Collection, project: SourceOptions): string[] {
  if (kindOf(project.dir) !== "folder") return [];
  const folder = realPath(project.dir);
  const files = new Set(findSpecs(folder, { ...project, roots: [folder] }).files.keys());
  // A spec that the project leaves out takes no id from it.
  const members = specs.filter(({ file }) => files.delete(realPath(`${root}/${file}`)));
  const ids = new Set(members.flatMap(({ id }) => id ?? []));
  if (ids.size === 0) return [];
  return [...files].filter((file) => {
    const bytes = isInside(file, root) ? contentOf(file) : undefined;
    return bytes && mayHold(bytes, ids) && ids.has(declaredId(readHead(file, bytes)) ?? "");
  });
}

function contentOf(file: string): Uint8Array | undefined {
  try {
    return readAtMost(file, limits.specBytes + 1);
  } catch {
    // A spec that nobody asked about may be unreadable.
    return undefined;
  }
}
