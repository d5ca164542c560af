import {
  initialsOf,
  singular,
  squash,
  tokensOf,
  wordsOf,
  type Definition,
} from "../../../scripts/model/search.js";
import { likeness, LIKENESS } from "./likeness.js";
import { isFiller } from "./query.js";
import { synonymsOf } from "./synonyms.js";

export interface RowMatch {
  definition: Definition;
  /** The words are its whole name. */
  isExact: boolean;
}

const MAX_ROWS = 3;
/** A whole name most often means a field, and loose words a type. */
const EXACT_ORDER = { field: 0.3, type: 0.2, member: 0.1, enum: 0 };
const LOOSE_ORDER = { type: 0.1, enum: 0.05, field: 0.01, member: 0 };

/** The types, fields and enum members whose names have all of some words, the best first. */
export function matchRows(definitions: Definition[], tokens: string[]): RowMatch[] {
  const typed = tokens.filter((token, at) => at === 0 || !isFiller(token)).map(singular);
  const withoutPrefix =
    (tokens[0]?.length ?? 0) <= 3 && tokens.length > 1 ? tokens.slice(1).join("") : undefined;
  const best = (word: string, among: string[]) =>
    Math.max(
      0,
      ...among.map((each) => (synonymsOf(word).includes(each) ? LIKENESS.synonym : likeness(word, each))),
    );
  const scored = definitions.flatMap((definition) => {
    const { id, origIds, owner, kind } = definition;
    const names = [id, ...origIds];
    const [own, outer] = [names.flatMap(wordsOf), wordsOf(owner)];
    const fits = typed.map((word) => best(word, own) || best(word, outer) / 2);
    const isWhole = [...names, `${owner} ${id}`].some((name) => squash(name) === tokens.join(""));
    const isLoose = !fits.includes(0) && typed.some((word) => best(word, own) > 0);
    const parts = tokensOf(id);
    const isShortened =
      squash(id) === withoutPrefix ||
      (tokens.length > 2 && id === initialsOf(tokens)) ||
      (parts.length > 3 && initialsOf(parts) === tokens.join());
    if (!isWhole && !isLoose && !isShortened) return [];
    const fit = fits.reduce((a, b) => a + b, 0) / Math.max(typed.length, wordsOf(id).length) / 2;
    const isExact = isWhole || isShortened;
    return {
      definition,
      isExact,
      score: isExact ? (isWhole ? 2 : 1) + EXACT_ORDER[kind] : fit + LOOSE_ORDER[kind],
    };
  });
  return scored.sort((a, b) => b.score - a.score).slice(0, MAX_ROWS);
}
