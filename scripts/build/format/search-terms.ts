import { firstSentence } from "../../content/markdown.js";
import { limits } from "../../limits.js";
import { categoryTitle } from "../../model/categories.js";
import type { Format, FormatInfo } from "../../model/format.js";
import {
  definitionsOf,
  initialsOf,
  singular,
  squash,
  tokensOf,
  WEIGHTS,
  withoutAddresses,
  wordsOf,
  type Terms,
} from "../../model/search.js";

const MAX_TERM_LENGTH = 60;
const MAX_PROSE = 8000;
/** Older specs give a field's original name in a comment of its own: `# e_phoff`. */
const NAME_IN_COMMENT = /# *(\w+_\w+) *$/gm;
/** A chunk's tag may stand only in a `switch` or a comment: `"IEND"`. */
const TAG = /(?<=")[A-Za-z]\w{3}(?=")|(?<=# )[A-Z]{4}\b/g;
const EXTENSION_IN_PROSE = /(?<=[\s`(*])\.[a-z]\w{1,5}\b/gi;

/** How C may start the names of an enum's members: `PT_` or `PHT_` for `ph_type`. */
function prefixesOf([first = "", ...rest]: string[]): string[] {
  const prefixes = [
    initialsOf([first, ...rest]),
    initialsOf([first, ...rest.slice(-1)]),
    first + initialsOf(rest),
  ];
  return prefixes.filter(({ length }) => length === 2 || length === 3).map((prefix) => `${prefix}_`);
}

/** The names of a format and of all that it defines, and the words of its description. `text` is its spec. */
export function searchTerms(info: FormatInfo, format: Format | undefined, text: string): Terms {
  const terms: Terms = { words: new Map(), names: new Map() };
  let room = limits.searchCharacters;
  const add = (to: Map<string, number>, term: string, weight: number) => {
    if (term === "" || term.length > MAX_TERM_LENGTH || room < 0) return;
    const earlier = to.get(term);
    if (earlier === undefined) room -= term.length;
    // A term that comes again counts a little more, and never as much as one in a better place.
    to.set(
      term,
      earlier === undefined || weight > earlier
        ? weight
        : earlier + (Math.floor(earlier * 2) / 2 + 0.45 - earlier) / 8,
    );
  };
  const addWords = (texts: string[], weight: number) => {
    for (const word of texts.flatMap(wordsOf)) add(terms.words, word, weight);
  };
  /** `Mach-O` is also found as `macho`. */
  const addJoined = (texts: string[], weight: number) => {
    addWords(texts, weight);
    for (const tokens of texts.map(tokensOf))
      tokens
        .slice(1)
        .forEach((token, index) => add(terms.words, singular(`${tokens[index]}${token}`), weight));
  };
  const addName = (name: string, partWeight: number, wholeWeight: number) => {
    addWords([name], partWeight);
    add(terms.names, squash(name), wholeWeight);
    add(terms.names, /^[a-z]{1,3}_/i.exec(name)?.[0].toLowerCase() ?? "", wholeWeight);
  };

  const doc = withoutAddresses(info.doc?.slice(0, MAX_PROSE) ?? "");
  addJoined([info.id, squash(info.id), info.id.replace(/v(?=\d)/g, " ")], WEIGHTS.id);
  addJoined([info.title, ...info.extensions], WEIGHTS.title);
  addJoined(info.applications, WEIGHTS.application);
  // A registry's name alone says nothing, so it counts only with an entry: `rfc1952`.
  for (const { key, values } of info.xref) {
    addJoined(values, WEIGHTS.registry);
    for (const value of values)
      add(terms.words, squash(`${key}${tokensOf(value)[0] ?? ""}`), WEIGHTS.registry);
  }
  addWords(
    info.mime.map((type) => type.replace(/^application\/|\b(?:x|vnd)\b/g, "")),
    WEIGHTS.registry,
  );
  addWords(doc.match(EXTENSION_IN_PROSE) ?? [], WEIGHTS.registry);
  addJoined([firstSentence(doc)], WEIGHTS.summary);
  addWords(
    info.categories.flatMap((tag) => [tag, categoryTitle(tag, {})]),
    WEIGHTS.category,
  );
  // An id may hide a word of the description, as `vfat` does `fat`.
  const id = squash(info.id);
  for (const [word, weight] of terms.words)
    if (weight >= WEIGHTS.id || (word.length >= 3 && id.includes(word)))
      terms.words.set(
        word,
        word === singular(id)
          ? WEIGHTS.wholeId
          : (id.startsWith(word) ? WEIGHTS.idStart : WEIGHTS.id) + word.length / id.length / 2,
      );
  addWords([doc], WEIGHTS.doc);
  addWords(info.docRefs.map(withoutAddresses), WEIGHTS.memberPart);
  for (const { kind, id: own, origIds } of format ? definitionsOf(format) : []) {
    const isSection = kind === "type" || kind === "enum";
    // An enum often lists other formats, which say less about this one than its own fields do.
    const whole = kind === "member" ? WEIGHTS.wholeName : WEIGHTS.wholeName + 0.25;
    for (const name of [own, ...origIds])
      addName(name, isSection ? WEIGHTS.typePart : WEIGHTS.memberPart, whole);
    const parts = tokensOf(own);
    if (kind === "type" && parts.length > 3) add(terms.names, initialsOf(parts), WEIGHTS.typePart);
    for (const prefix of kind === "enum" ? prefixesOf(parts) : []) add(terms.names, prefix, WEIGHTS.typePart);
  }
  for (const [, name = ""] of text.matchAll(NAME_IN_COMMENT))
    addName(name, WEIGHTS.memberPart, WEIGHTS.wholeName);
  for (const tag of text.match(TAG) ?? []) add(terms.words, singular(tag.toLowerCase()), WEIGHTS.typePart);
  return terms;
}
