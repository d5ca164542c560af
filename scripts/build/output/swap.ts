import {
  chmodSync,
  constants,
  copyFileSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { rename } from "../../disk.js";
import { UsageError } from "../../errors.js";
import { realPath } from "../../paths.js";
import { SITE_MARKER } from "../../spec/site-marker.js";
import { listFiles, remove, writeAtomically } from "../files.js";
import { foreignEntries } from "./guard.js";
import { markerText, type Group, type Marker } from "./marker.js";
import type { Workspace } from "./workspace.js";

/** Gives files of the old site a second name in the draft, or copies them where the disk has no hard links. */
export function carryOver(out: string, draft: string, paths: string[]): void {
  const files = paths.flatMap((name) => listFiles(out, name));
  for (const folder of new Set(files.map((file) => path.dirname(file))))
    mkdirSync(path.join(draft, folder), { recursive: true });
  for (const file of files) {
    try {
      linkSync(path.join(out, file), path.join(draft, file));
    } catch {
      copyFileSync(path.join(out, file), path.join(draft, file), constants.COPYFILE_FICLONE);
    }
  }
}

/** Replaces the site with the complete draft by two renames. */
export function swapWhole(out: string, workspace: Workspace, marker: Marker): void {
  writeFileSync(path.join(workspace.draft, SITE_MARKER), markerText(marker));
  try {
    if (existsSync(out)) {
      chmodSync(workspace.draft, statSync(out).mode);
      rename(out, workspace.retired);
    }
    rename(workspace.draft, out);
  } finally {
    finishSwap(out, workspace);
  }
}

/** Puts a retired site back if no new one came; else moves its foreign entries to the new one, and removes it. */
export function finishSwap(out: string, { retired, isInPlace }: Workspace): void {
  if (isInPlace || !existsSync(retired)) return;
  if (!existsSync(out) || readdirSync(out).length === 0) {
    remove(out);
    return rename(retired, out);
  }
  for (const name of foreignEntries(retired)) {
    if (!lstatSync(path.join(out, name), { throwIfNoEntry: false }))
      rename(path.join(retired, name), path.join(out, name));
  }
  // Under another name, a half-removed site is never taken for a whole one.
  rename(retired, `${retired}-done`);
  remove(`${retired}-done`);
}

/** Moves the drafted groups into the site one by one, where the site's folder cannot or need not be replaced. */
export function swapGroups(
  out: string,
  { draft }: Workspace,
  marker: Marker,
  drafted: Group[],
  outdated: string[],
): void {
  const writeMarker = (groups: Group[]) =>
    writeAtomically(path.join(out, SITE_MARKER), markerText({ ...marker, groups }), draft);
  const incoming = new Set(drafted.flatMap(({ paths }) => paths));
  for (const folder of new Set([...outdated, ...incoming].map((name) => path.dirname(path.join(out, name)))))
    if (realPath(folder) !== folder) throw new UsageError(`${folder} leads through a symlink; remove it`);
  // Until all is moved, the marker claims the old and the new paths and vouches for neither.
  const unsettled = { name: "-unsettled", key: "", listing: "", paths: [...outdated, ...incoming] };
  writeMarker([...marker.groups.filter((group) => !drafted.includes(group)), unsettled]);
  let discarded = 0;
  const discard = (name: string) => rename(path.join(out, name), path.join(draft, `.old-${discarded++}`));
  const statsOf = (name: string) => lstatSync(path.join(out, name), { throwIfNoEntry: false });
  for (const name of outdated.filter((name) => !incoming.has(name) && statsOf(name))) {
    discard(name);
    let folder = path.dirname(path.join(out, name));
    for (; folder !== out && readdirSync(folder).length === 0; folder = path.dirname(folder)) remove(folder);
  }
  for (const name of incoming) {
    mkdirSync(path.dirname(path.join(out, name)), { recursive: true });
    const old = statsOf(name);
    if (old && !(old.isFile() && lstatSync(path.join(draft, name)).isFile())) discard(name);
    rename(path.join(draft, name), path.join(out, name));
  }
  writeMarker(marker.groups);
}
