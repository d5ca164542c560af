import { targets } from "../../targets/index.js";
import type { PreparedGrammar } from "./prepare.js";

/** Gives the word that stands in for a word: one that the grammar cannot tell from it. */
export type StandIn = (word: string) => string;

/** Grammars that colour a name by its place alone, whatever its capitals and underscores. */
const BLIND_TO_CASE = new Set([
  "yaml",
  ...targets.flatMap((target) => (target.isGrammarBlindToCase ? target.grammar : [])),
]);

const withoutDigits = (word: string) => word.replace(/\d+/g, "0");

/** Words that a grammar spells out stand for themselves; any other keeps at most its pattern of case. */
export function standInsFor({ grammar, words, caselessWords }: PreparedGrammar): StandIn {
  const [exact, caseless] = [new Set(words), new Set(caselessWords)];
  // `uint8_t` stands for `uint16_t` too: of each such family, the map keeps the last and shortest.
  const numbered = words.filter((word) => /\d/.test(word)).sort((a, b) => b.length - a.length);
  const families = new Map(numbered.map((word) => [withoutDigits(word), word]));
  const suffixes = ["_t", "__"].filter((suffix) => exact.has(`*${suffix}`));
  const isBlind = BLIND_TO_CASE.has(grammar.name ?? "");
  return (word) => {
    if (/^\d/.test(word)) return numberLike(word);
    // A regex literal is known by its flags, which grammars list as a class of letters.
    if (word === "g" || word === "i") return word;
    if (exact.has(word)) return families.get(withoutDigits(word)) ?? word;
    if (caseless.size > 0 && caseless.has(word.toLowerCase())) return word;
    const suffix = suffixes.find((text) => word.endsWith(text)) ?? "";
    const name = word.slice(0, word.length - suffix.length);
    return (isBlind && name ? "zq" : nameLike(name)) + suffix;
  };
}

function nameLike(name: string): string {
  const [, lead = "", rest = ""] = /^(_{0,2})(.*)/s.exec(name) ?? [];
  if (rest === "") return lead;
  if (!/^[A-Z]/.test(rest)) return `${lead}zq`;
  if (/[a-z]/.test(rest)) return `${lead}Zq`;
  return lead + (/^.+[A-Z]/.test(rest) ? "ZQ" : rest.length > 1 ? "Z1" : "Z");
}

function numberLike(word: string): string {
  const [, base = "", suffix = ""] = /^(?:(0x)[\da-fA-F_]+|(?:0b(?=[01]))?[\d_]+)(.*)/s.exec(word) ?? [];
  return `${base}1${/^\w{0,5}$/.test(suffix) ? suffix : "zq"}`;
}

/** The stand-in for a word after a backslash, whose first characters may be an escape sequence. */
export function escapeLike(word: string): string {
  const code = /^[xu\d][\da-f]{1,6}/i.exec(word)?.[0].replace(/[\da-f]/gi, "0");
  // Other such words are kept for the sake of commands in comments, like `\sa`.
  if (code === undefined) return word.slice(0, 12).replace(/\W/g, "z");
  return word.length > code.length ? `${code}z` : code;
}
