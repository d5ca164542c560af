import type { Addresses } from "../../../scripts/model/addresses.js";
import type { Format } from "../../../scripts/model/format.js";
import {
  definitionsOf,
  shardFile,
  shardOf,
  singular,
  type Definition,
  type Shard,
} from "../../../scripts/model/search.js";
import { matchWords } from "./by-words.js";
import { mimeTypeOf } from "./extensions.js";
import { parseQuery } from "./query.js";
import { rankFormats, type Listed, type Match } from "./rank.js";
import { matchRows, type RowMatch } from "./rows.js";
import { synonymsOf } from "./synonyms.js";

export interface Found extends Match {
  /** The words that ask for something inside the format. */
  inside: string[];
  needsRow?: boolean;
  isNamed?: boolean;
  rows: RowMatch[];
}

/** Each costs the download of a format's model. */
const FORMATS_WITH_ROWS = 6;

/** Finds formats, and rows in them, by their names. `load` gives the JSON at an address. */
export class Finder {
  private readonly loaded = new Map<string, Promise<unknown>>();

  constructor(
    private readonly urls: Addresses,
    private readonly load: (address: string) => Promise<unknown>,
  ) {}

  catalogue(): Promise<Listed[]> {
    return this.once(this.urls.catalogue, ({ formats }: { formats: Listed[] }) => formats);
  }

  /** Those of `formats` that a query matches, the best first. */
  async find(typed: string, formats: Listed[]): Promise<Found[]> {
    const query = parseQuery(typed);
    const shards = await Promise.all(
      [...new Set(query.tokens.flatMap((token) => [token, ...synonymsOf(singular(token))]).map(shardOf))].map(
        async (name) => {
          const shard = await this.once(this.urls.search + shardFile(name), (whole: Shard) => whole);
          return [name, shard] as const;
        },
      ),
    );
    const named = new Map(rankFormats(formats, typed).map((match) => [match.format, match]));
    const slugs = new Set(formats.map(({ slug }) => slug));
    const worded = new Map(matchWords(query, new Map(shards), slugs).map((match) => [match.slug, match]));
    const found = formats.flatMap((format) => {
      const [byName, byWords] = [named.get(format), worded.get(format.slug)];
      if (!byName && !byWords) return [];
      // Of several formats with one extension or magic, the better known comes first.
      const isByName = byName !== undefined && byName.score > (byWords?.score ?? 0);
      const score = isByName ? byName.score + (byWords?.standing ?? 0) : (byWords?.score ?? 0);
      return { inside: [], ...(isByName ? byName : byWords), format, score, rows: [] };
    });
    // A spec that lists no MIME type may still be called by its words.
    const usual = found.length === 0 ? mimeTypeOf(query.tokens.at(-1) ?? "") : undefined;
    if (usual && query.tokens.length === 1) return this.find(usual, formats);
    return found.sort((a, b) => b.score - a.score || a.format.id.length - b.format.id.length);
  }

  /** Adds to the best results the rows that the query names. */
  async withRows(found: Found[]): Promise<Found[]> {
    const all = await Promise.all(
      found.map(async (each, rank) => {
        if (rank >= FORMATS_WITH_ROWS || each.inside.length === 0) return each;
        const definitions = await this.once<Format, Definition[]>(
          this.urls.model(each.format.slug),
          definitionsOf,
        );
        return { ...each, rows: matchRows(definitions, each.inside) };
      }),
    );
    return all.filter(({ needsRow, rows }) => !needsRow || rows.length > 0);
  }

  private once<Json, Kept>(address: string, keep: (json: Json) => Kept): Promise<Kept> {
    const kept = this.loaded.get(address) ?? this.load(address).then((json) => keep(json as Json));
    this.loaded.set(address, kept);
    kept.catch(() => this.loaded.delete(address));
    return kept as Promise<Kept>;
  }
}
