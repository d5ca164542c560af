import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { setImmediate as yieldToTimers } from "node:timers/promises";
import { UsageError } from "../../errors.js";
import { compareText } from "../../model/problem.js";
import { realPath } from "../../paths.js";
import { SITE_MARKER } from "../../spec/site-marker.js";
import { remove } from "../files.js";
import { foreignEntries, refuseForeign, topOf, WORK_NAME } from "./guard.js";
import { readMarker, survey, type Group } from "./marker.js";
import { carryOver, finishSwap, swapGroups, swapWhole } from "./swap.js";
import { Workspace } from "./workspace.js";

export interface PublishOptions {
  out: string;
  /** Changes the site group by group instead of replacing it. Quicker, but not all or nothing. */
  inPlace: boolean;
  onWait: () => void;
}

export interface Committed {
  bytes: number;
  isChanged: boolean;
  /** Set where the old site's marker was damaged: the entries that were kept, as they may be the user's. */
  spared?: string[];
}

/** Lets `write` draft a site and commit it, while no other build does. Until the commit, the old site stays. */
export async function publish<T>(
  options: PublishOptions,
  write: (output: Publication) => Promise<T>,
): Promise<T> {
  const out = realPath(options.out);
  const workspace = await Workspace.open(out, options.inPlace, options.onWait);
  try {
    finishSwap(out, workspace);
    refuseForeign(options.out);
    workspace.prepare();
    return await write(new Publication(out, workspace));
  } finally {
    await workspace.close();
  }
}

/** A site in the making: groups kept from the old site, and groups drafted anew. */
export class Publication {
  private readonly old: Map<string, Group>;
  private readonly oldTime: number;
  private readonly groups = new Map<
    string,
    { group: Group; bytes: number; isKept: boolean; isInDraft: boolean }
  >();

  constructor(
    private readonly out: string,
    private readonly workspace: Workspace,
  ) {
    this.old = new Map(readMarker(out)?.groups.map((group) => [group.name, group]));
    this.oldTime = statSync(path.join(out, SITE_MARKER), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  }

  /** The folder to write new groups into. */
  get draft(): string {
    return this.workspace.draft;
  }

  /** The names of the old site's groups. */
  get oldNames(): string[] {
    return [...this.old.keys()];
  }

  /** Keeps a group that is unharmed and, if `key` is given, has that key. Says whether it could. */
  keep(name: string, key?: string): boolean {
    const present = this.groups.get(name);
    if (present && present.group.key === key) return true;
    if (present?.isInDraft) for (const each of present.group.paths) remove(path.join(this.draft, each));
    this.groups.delete(name);
    const group = this.old.get(name);
    if (!group || group.key !== (key ?? group.key)) return false;
    const { listing, bytes, lastChange } = survey(this.out, group.paths);
    if (listing !== group.listing || lastChange > this.oldTime) return false;
    this.groups.set(name, { group, bytes, isKept: true, isInDraft: false });
    return true;
  }

  /** Records a group that was written into the draft. */
  add(name: string, key: string, paths: string[]): void {
    const { listing, bytes } = survey(this.draft, paths);
    this.groups.set(name, { group: { name, key, paths, listing }, bytes, isKept: false, isInDraft: true });
  }

  /** Brings the groups that are kept so far into the draft. This can go on while workers write the others. */
  async carryOverKept(): Promise<void> {
    if (this.workspace.isInPlace) return;
    for (const entry of this.groups.values()) {
      if (!entry.isKept || entry.isInDraft) continue;
      entry.isInDraft = true;
      carryOver(this.out, this.draft, entry.group.paths);
      await yieldToTimers(); // The lock is renewed by a timer.
    }
  }

  /** Puts the site in the place of the old one, unless they are the same. */
  async commit(base: string): Promise<Committed> {
    const { out, workspace } = this;
    const all = [...this.groups.values()].sort((a, b) => compareText(a.group.name, b.group.name));
    const bytes = all.reduce((sum, each) => sum + each.bytes, 0);
    const drafted = all.filter(({ isKept }) => !isKept).map(({ group }) => group);
    const outdated = [...this.old.values()].filter(({ name }) => !this.groups.get(name)?.isKept);
    if (drafted.length === 0 && outdated.length === 0) return { bytes, isChanged: false };

    const foreign = new Set(foreignEntries(out));
    const isDamaged = this.oldTime > 0 && !readMarker(out);
    const clash = drafted
      .flatMap(({ paths }) => paths.map(topOf))
      .find((name) => foreign.has(name) && name !== ".nojekyll");
    if (clash)
      throw new UsageError(
        `the site needs the name ${path.join(out, clash)}, which ksy-gallery ${isDamaged ? `may not have written (${SITE_MARKER} is damaged)` : "did not write"}; move it away`,
      );
    const marker = { base, groups: all.map(({ group }) => group) };
    await this.carryOverKept();
    workspace.assertHeld();
    if (!workspace.isInPlace) swapWhole(out, workspace, marker);
    else
      swapGroups(
        out,
        workspace,
        marker,
        drafted,
        this.old.size > 0 ? outdated.flatMap(({ paths }) => paths) : this.unlisted(foreign),
      );
    return { bytes, isChanged: true, ...(isDamaged && { spared: [...foreign].sort() }) };
  }

  /** Our own entries in a site whose marker is damaged. */
  private unlisted(foreign: Set<string>): string[] {
    const names = existsSync(this.out) ? readdirSync(this.out) : [];
    return names.filter((name) => !foreign.has(name) && name !== SITE_MARKER && !name.startsWith(WORK_NAME));
  }
}
