import {
  initialsOf,
  shardOf,
  singular,
  WEIGHTS,
  type Postings,
  type Shard,
} from "../../../scripts/model/search.js";
import { abbreviates, isMisspelling, isJoined, likeness, LIKENESS } from "./likeness.js";
import { runsOf, type Query } from "./query.js";
import { synonymsOf } from "./synonyms.js";

/** The best match of one token in one format. */
export interface Hit {
  score: number;
  /** Of the place where it was found. */
  weight: number;
  /** An abbreviation may be chance, so it only supports other hits. */
  isFirm: boolean;
}

/** Several words that are one name say more than each of them alone. */
const PHRASE_FACTOR = 1.3;
const SHORTENED_PHRASE_FACTOR = 1.2;
/** So do neighbours in a title or summary. */
const ADJACENT_FACTOR = 1.4;

/** What the index holds for a query: by slug, the hit of each token. */
export class Evidence {
  readonly hits = new Map<string, (Hit | undefined)[]>();
  /** The formats that define a name which is the whole query, with its weight. */
  readonly wholeNames = new Map<string, number>();

  constructor(
    private readonly query: Query,
    private readonly shards: Map<string, Shard>,
  ) {
    query.tokens.forEach((token, index) => this.findWord(singular(token), index));
    for (const { run, indexes } of runsOf(query)) this.findRun(run, indexes);
    this.findPrefixed();
  }

  private findWord(typed: string, index: number): void {
    const words = this.shards.get(shardOf(typed))?.words ?? [];
    let isKnown = false;
    for (const [word, postings] of words) {
      const factor = likeness(typed, word);
      // A few letters start too many words, unless they start an id: `tar` is not `Targa`.
      const least = factor === LIKENESS.start && typed.length < 4 ? WEIGHTS.id : 0;
      if (factor > 0) this.note(this.formatsIn(word, postings), [index], factor, least);
      isKnown ||= factor >= LIKENESS.form;
    }
    for (const other of synonymsOf(typed)) this.note(this.lookUp("words", other), [index], LIKENESS.synonym);
    const family = /^\p{L}{3,}(?=\d+$)/u.exec(typed)?.[0];
    for (const [word, postings] of words) {
      const found = () => this.formatsIn(word, postings);
      if (!isKnown && isMisspelling(typed, word))
        this.note(found(), [index], LIKENESS.misspelt, WEIGHTS.summary);
      // Another version of a format, as `ext4` is of `ext2`.
      if (word !== family && word.replace(/\d+$/, "") === family)
        this.note(found(), [index], 0.55, WEIGHTS.id);
      // An id that is short for a word which the spec also spells out, as `bmp` is for `bitmap`.
      if (!abbreviates(word, typed)) continue;
      const spelled = found().filter(([slug]) => this.hits.get(slug)?.[index]?.isFirm);
      this.note(spelled, [index], 0.9, WEIGHTS.id);
    }
  }

  private findRun(run: string[], indexes: number[]): void {
    const named = this.lookUp("names", run.join(""));
    this.note(named, indexes, run.length > 1 ? PHRASE_FACTOR : 1);
    if (run.length === this.query.tokens.length)
      for (const [slug, weight] of named) this.wholeNames.set(slug, weight);
    if (run.length === 1) return;
    this.note(this.lookUp("words", singular(run.join(""))), indexes, ADJACENT_FACTOR);
    const [first = ""] = run;
    const { words = [], names = [] } = this.shards.get(shardOf(first)) ?? {};
    // A name made of their first letters: `ttl`.
    if (run.length > 2) this.note(this.lookUp("names", initialsOf(run)), indexes, 0.8);
    // People leave out the last word of an acronym, as they do `protocol`.
    const isMostOf = (word: string) => run.length > 2 && word.slice(0, -1) === initialsOf(run);
    // An id made of the starts of the words: `mbr`, `pcap`. A long word is no chance even elsewhere.
    for (const [word, postings] of words) {
      if (word.length < (run.length > 2 ? 3 : 4) || first.startsWith(word)) continue;
      const isLong = word.length >= 7;
      if (isMostOf(word) || isJoined(word, run, (piece, whole) => whole.startsWith(piece)))
        this.note(this.formatsIn(word, postings), indexes, isLong ? 1 : 0.9, isLong ? 0 : WEIGHTS.id);
    }
    // A name that shortens some of the words: `src_port`.
    for (const [name, postings] of names)
      if (isJoined(name, run, (piece, whole) => piece === whole || abbreviates(piece, whole)))
        this.note(this.formatsIn(name, postings), indexes, SHORTENED_PHRASE_FACTOR);
  }

  /** C gives the fields of a structure one prefix, as in `e_machine`, and a spec often drops it from some. */
  private findPrefixed(): void {
    const [prefix, ...rest] = this.query.tokens;
    if (!this.query.isName || this.wholeNames.size > 0) return;
    const users = new Map(this.lookUp("names", `${prefix}_`));
    const named = this.lookUp("names", rest.join("")).filter(([slug]) => users.has(slug));
    this.note(named, [...this.query.tokens.keys()], 1);
    for (const [slug] of named) this.wholeNames.set(slug, users.get(slug) ?? 0);
  }

  private lookUp(kind: "words" | "names", term: string): [slug: string, weight: number][] {
    return this.formatsIn(
      term,
      this.shards.get(shardOf(term))?.[kind].find(([each]) => each === term)?.[1] ?? [],
    );
  }

  private formatsIn(term: string, postings: Postings): [slug: string, weight: number][] {
    const slugs = this.shards.get(shardOf(term))?.slugs ?? [];
    return Array.from({ length: postings.length / 2 }, (_, at) => [
      slugs[postings[at * 2] ?? 0] ?? "",
      postings[at * 2 + 1] ?? 0,
    ]);
  }

  private note(found: [string, number][], indexes: number[], factor: number, leastWeight = 0): void {
    for (const [slug, weight] of found) {
      if (weight < (this.query.isFileType ? Math.max(leastWeight, WEIGHTS.registry) : leastWeight)) continue;
      if (this.query.isFileType && factor < LIKENESS.form) continue;
      const hits = this.hits.get(slug) ?? [];
      this.hits.set(slug, hits);
      const hit = { score: weight * factor, weight, isFirm: factor !== LIKENESS.abbreviation };
      for (const index of indexes) {
        const [earlier = hit] = [hits[index]];
        hits[index] = {
          ...(hit.score > earlier.score ? hit : earlier),
          isFirm: hit.isFirm || earlier.isFirm,
        };
      }
    }
  }
}
