import { bundledLanguages, type BundledLanguage } from "shiki/langs";
import type { IRawGrammar } from "shiki/textmate";
import { dotGrammar } from "./dot-grammar.js";
import { needsOf, type Needs } from "./needs.js";
import { parseRegex } from "./regex.js";
import { wordsOf } from "./vocabulary.js";

/** A grammar with what its regexes reveal. It is plain data. */
export interface PreparedGrammar {
  /** Each regex starts with a comment, `(?#7)`, that gives its index in `needs`. */
  grammar: IRawGrammar;
  needs: Needs[];
  words: string[];
  /** In lower case: the words of regexes that ignore case. */
  caselessWords: string[];
}

const REGEX_KEYS = new Set(["match", "begin", "end", "while"]);

/**
 * The inside of nested brackets, as in C#'s `(?:[^()]|\g<tuple>)+`. It can end in only one place, yet
 * backtracks for seconds on a long condition unless it is made possessive.
 */
const BRACKETED = /\(\?:\[\^(?:\(\)|<>)]\|\\g<\w+>\)\+(?![+?])/g;

/** Analyses one of Shiki's grammars, or ours for DOT, without the languages that it embeds. */
export async function prepareGrammar(name: string): Promise<PreparedGrammar | undefined> {
  const source = await findGrammar(name);
  if (!source) return undefined;
  const [words, caselessWords] = [new Set<string>(), new Set<string>()];
  const needs: Needs[] = [];
  const marked = new Map<string, string>();
  const mark = (regex: string) => {
    const tree = parseRegex(regex);
    for (const word of wordsOf(tree)) {
      if (/\(\?x?i/.test(regex)) caselessWords.add(word.toLowerCase());
      else words.add(word);
    }
    return `(?#${needs.push(needsOf(tree)) - 1})${regex.replace(BRACKETED, "$&+")}`;
  };
  const grammar = JSON.parse(JSON.stringify(source), (key, value: unknown) => {
    if (typeof value !== "string" || value === "" || !REGEX_KEYS.has(key)) return value;
    if (!marked.has(value)) marked.set(value, mark(value));
    return marked.get(value);
  }) as IRawGrammar;
  return { grammar, needs, words: [...words], caselessWords: [...caselessWords] };
}

async function findGrammar(name: string) {
  if (name === dotGrammar.name) return dotGrammar;
  if (!Object.hasOwn(bundledLanguages, name)) return undefined;
  return (await bundledLanguages[name as BundledLanguage]()).default.at(-1);
}
