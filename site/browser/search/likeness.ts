import { distance } from "fastest-levenshtein";

/** How well a typed word matches one in a spec, from 0 to 1. A loose match of a title stays below a whole name. */
export const LIKENESS = { same: 1, form: 0.8, synonym: 0.7, start: 0.44, misspelt: 0.44, abbreviation: 0.4 };

const ENDING = /(?:ing|ed|ion|er|e)$/;
const lettersOf = (word: string) => [...new Set(word)].sort().join();

/** `dir` of `directory`, `hdr` of `header`, `ofs` of `offset`. */
export function abbreviates(short: string, long: string): boolean {
  if (short.length < 3 || short.length >= long.length || /\d/.test(short)) return false;
  if (long.startsWith(short)) return true;
  if (short[0] !== long[0] || /[aeiou]/.test(short.slice(1))) return false;
  let at = 0;
  return [...short].every((letter) => (at = long.indexOf(letter, at) + 1) > 0);
}

/** Whether a word is a piece for each of some others, one after another. */
export function isJoined(
  word: string,
  [first, ...rest]: string[],
  fits: (piece: string, whole: string) => boolean,
): boolean {
  if (first === undefined || word[0] !== first[0]) return first === undefined && word === "";
  for (let length = 1; length <= Math.min(first.length, word.length); length++)
    if (fits(word.slice(0, length), first) && isJoined(word.slice(length), rest, fits)) return true;
  return false;
}

/** Letters that changed places or were doubled; in a longer word one wrong letter, and in a long one two. */
export function isMisspelling(typed: string, word: string): boolean {
  if (typed.length < 4 || Math.abs(typed.length - word.length) > 2) return false;
  const allowed = lettersOf(typed) === lettersOf(word) || typed.length >= 9 ? 2 : typed.length >= 6 ? 1 : 0;
  return distance(typed, word) <= allowed;
}

/** Both words are in the singular. */
export function likeness(typed: string, word: string): number {
  if (typed === word) return LIKENESS.same;
  const stem = typed.replace(ENDING, "");
  if (stem.length >= 5 && word.startsWith(stem) && stem === word.replace(ENDING, "")) return LIKENESS.form;
  if (word.startsWith(typed) && !/\d$/.test(typed)) return LIKENESS.start;
  return abbreviates(word, typed) || abbreviates(typed, word) ? LIKENESS.abbreviation : 0;
}
