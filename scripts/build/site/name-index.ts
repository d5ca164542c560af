import type { OutputFile } from "../../model/built.js";
import type { CatalogueEntry } from "../../model/pages.js";
import { shardFile, shardOf, SHARDS, type Postings, type Shard, type Terms } from "../../model/search.js";

const rounded = (value: number) => Math.round(value * 1000) / 1000;

/** A format that many registries list, or that has a large spec, is more often the one that is meant. */
const standingOf = ({ xref, mime }: CatalogueEntry, { names }: Terms) =>
  1 +
  0.01 * Math.min(xref.length + Math.min(mime.length, 2), 8) +
  0.015 * Math.log2(1 + Math.min(names.size, 500));

/** Gathers the terms of all formats into files by first letter, so that a query fetches only a few. */
export class NameIndex {
  private readonly slugs: string[] = [];
  private readonly standings: number[] = [];
  private readonly postings = { words: new Map<string, Postings>(), names: new Map<string, Postings>() };

  add(entry: CatalogueEntry, terms: Terms): void {
    const format = this.slugs.push(entry.slug) - 1;
    this.standings.push(rounded(standingOf(entry, terms)));
    for (const kind of ["words", "names"] as const) {
      for (const [term, weight] of terms[kind]) {
        const known = this.postings[kind].get(term);
        if (known) known.push(format, Math.round(weight * 100) / 100);
        else this.postings[kind].set(term, [format, Math.round(weight * 100) / 100]);
      }
    }
  }

  files(): OutputFile[] {
    const { slugs, standings } = this;
    const shards = new Map(
      SHARDS.map((name): [string, Shard] => [name, { slugs, standings, words: [], names: [] }]),
    );
    for (const kind of ["words", "names"] as const)
      for (const entry of this.postings[kind]) shards.get(shardOf(entry[0]))?.[kind].push(entry);
    return Array.from(shards, ([name, shard]) => ({ name: shardFile(name), data: JSON.stringify(shard) }));
  }
}
