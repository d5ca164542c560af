import { WEIGHTS, type Shard } from "../../../scripts/model/search.js";
import { Evidence, type Hit } from "./evidence.js";
import { isFiller, type Query } from "./query.js";

export interface WordMatch {
  slug: string;
  score: number;
  /** The tokens that are not in what it is called, and so ask for something inside it. */
  inside: string[];
  /** Its words may lie far apart, so it counts only if one row has them all. */
  needsRow: boolean;
  /** The query has the start of its id. */
  isNamed: boolean;
  standing: number;
}

/** A format that lacks some words must have this share of the query's weight, in what it is called, or its whole id. */
const LEAST_COVERAGE = 0.4;
/** What scores less than this share of the best is chance beside it. */
const LEAST_SHARE = 0.2;
/** Less than a part of one name gives: the words only resemble something. */
const LEAST_SCORE = 1.9;
const WHOLE_NAME_BONUS = 20;

/** Those of the `allowed` formats whose names and description match the words of a query, the best first. */
export function matchWords(query: Query, shards: Map<string, Shard>, allowed: Set<string>): WordMatch[] {
  const [{ slugs = [], standings = [] } = {}] = shards.values();
  const { hits, wholeNames } = new Evidence(query, shards);
  // A word that few formats have says the most.
  const rarities = query.wanted.map((index) => {
    const holders = [...hits.values()].filter((each) => each[index]?.isFirm).length;
    return Math.log(2 + slugs.length / Math.max(holders, 1));
  });
  const share = (found: (Hit | undefined)[], of: (hit: Hit) => number) =>
    found.reduce((sum, hit, at) => sum + (hit ? of(hit) : 0) * (rarities[at] ?? 0), 0) /
    rarities.reduce((a, b) => a + b, 0);

  const matches = slugs.flatMap((slug, format) => {
    if (!allowed.has(slug)) return [];
    const found = query.wanted.map((index) => hits.get(slug)?.[index]);
    const isWhole = !found.includes(undefined) && found.some((hit) => hit?.isFirm);
    const called = share(found, ({ score }) => Number(score >= WEIGHTS.summary));
    const isCalled = called >= LEAST_COVERAGE || found.some((hit) => (hit?.score ?? 0) >= WEIGHTS.wholeId);
    if (!isWhole && (query.isName || query.isFileType || !isCalled)) return [];
    const bonus = query.isName && wholeNames.has(slug) ? WHOLE_NAME_BONUS + (wholeNames.get(slug) ?? 0) : 0;
    const fit = share(found, (hit) => hit.score) * Math.sqrt(share(found, () => 1)) + bonus;
    // Where the query is a field's name, only a format that it names may come before that field's.
    const isNamed = found.some((hit) => (hit?.score ?? 0) >= WEIGHTS.idStart);
    const isOutranked =
      found.length > 1 && wholeNames.size > 0 && !wholeNames.has(slug) && !isNamed && called < 0.999;
    const score =
      (isOutranked ? Math.min(fit, WEIGHTS.wholeName + fit / 20) : fit) * (standings[format] ?? 1);
    const inside = query.wanted.filter(
      (_, at) => (found[at]?.weight ?? Infinity) < WEIGHTS.summary || bonus > 0,
    );
    const needsRow =
      found.length > 1 &&
      bonus === 0 &&
      found.every((hit) => (hit?.score ?? 0) < WEIGHTS.summary && (hit?.weight ?? 0) < WEIGHTS.id);
    return {
      slug,
      score,
      needsRow,
      isNamed,
      standing: standings[format] ?? 1,
      // A name may have filler inside it: `end_of_file`.
      inside: query.tokens.filter(
        (token, at) =>
          inside.includes(at) || (isFiller(token) && inside.includes(at - 1) && inside.includes(at + 1)),
      ),
    };
  });
  // A single word may be half typed.
  const least = query.tokens.length > 1 ? LEAST_SCORE : LEAST_SCORE / 1.75;
  matches.sort((a, b) => b.score - a.score);
  return matches.filter(
    ({ score, needsRow }) => score >= Math.max(needsRow ? 0 : least, (matches[0]?.score ?? 0) * LEAST_SHARE),
  );
}
