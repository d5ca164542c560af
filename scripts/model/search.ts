// What the build and the browser agree on about the index of names.
import { anchors } from "./addresses.js";
import { nameOf, type Format } from "./format.js";
import { membersOf } from "./type.js";

/** How much a word says about a format, by where it stands. */
export const WEIGHTS = {
  wholeId: 12,
  /** Both get up to a half more, by how much of the id the word is. */
  idStart: 9.5,
  id: 9,
  title: 8,
  application: 6,
  registry: 5.5,
  summary: 5,
  category: 5,
  /** A whole name of a type, field or enum member. It outranks every loose match. */
  wholeName: 4.5,
  doc: 3,
  typePart: 2.6,
  memberPart: 2,
};

/** One format's terms, each with its weight. */
export interface Terms {
  words: Map<string, number>;
  /** Whole ids, squashed; and the prefixes that C gives to fields, such as `e_`. */
  names: Map<string, number>;
}

/** A format's index in `slugs` and the term's weight there, and so on for each format that has the term. */
export type Postings = number[];

/** The terms that start with one character. */
export interface Shard {
  slugs: string[];
  /** For each format, a factor near 1 that settles ties in favour of the better known. */
  standings: number[];
  words: [string, Postings][];
  names: [string, Postings][];
}

export const SHARDS = [..."abcdefghijklmnopqrstuvwxyz0_"];
export const shardFile = (shard: string): string => `names/${shard}.json`;

/** A word, its abbreviations and most of its misspellings share a shard. */
export const shardOf = (term: string): string =>
  /^[a-z]/.test(term) ? term.charAt(0) : /^\d/.test(term) ? "0" : "_";

/** The runs of letters and digits in a text, in lower case. */
export const tokensOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** `bit_depth`, `BitDepth` and `bit depth` are one name. */
export const squash = (text: string): string => tokensOf(text).join("");

export const initialsOf = (words: string[]): string => words.map((word) => word.charAt(0)).join("");

/** A word without the ending of a plural. */
export const singular = (word: string): string =>
  word.length < 4
    ? word
    : word.replace(/(?<=..)ies$/, "y").replace(/(?<=x|ch|sh|ss)es$|(?<=[^sfiu\d])s$/, "");

/** The words of a text: each token, and its parts where case or digits divide it. */
export function wordsOf(text: string): string[] {
  const parts = text.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+/gu) ?? [];
  return [...new Set([...tokensOf(text), ...parts.map((part) => part.toLowerCase())])].map(singular);
}

/** Prose without its web addresses and the endings of the documents that it cites, which say nothing about a format. */
export const withoutAddresses = (text: string): string =>
  text.replace(/\b(?:https?|ftp):\/\/\S+|(?<=\w)\.(?:pdf|html?|txt|docx?)\b/gi, "");

/** A row or heading of a format's reference. */
export interface Definition {
  kind: "type" | "enum" | "field" | "member";
  id: string;
  origIds: string[];
  /** The name of the type or enum that holds it. */
  owner: string;
  anchor: string;
  doc: string | undefined;
}

/** All that a format defines below its top-level type's name. */
export function definitionsOf({ types, enums }: Pick<Format, "types" | "enums">): Definition[] {
  const define = (
    kind: Definition["kind"],
    id: string,
    owner: string,
    anchor: string,
    about: { origIds?: string[]; doc?: string } = {},
  ) => ({ kind, id, owner, anchor, origIds: about.origIds ?? [], doc: about.doc });
  return [
    ...types.flatMap((type, index) => [
      ...(index > 0 ? [define("type", nameOf(type.path), "", anchors.type(type.path), type)] : []),
      ...membersOf(type)
        .filter(({ id }) => !id.startsWith("_"))
        .map((field) =>
          define("field", field.id, nameOf(type.path), anchors.field(type.path, field.id), field),
        ),
    ]),
    ...enums.flatMap(({ path, members }) => [
      define("enum", nameOf(path), "", anchors.enum(path)),
      ...members.map((member) =>
        define("member", member.id, nameOf(path), anchors.member(path, member.id), member),
      ),
    ]),
  ];
}
