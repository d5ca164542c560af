import type { Format } from "./format.js";
import { expressionsOf } from "./scope.js";
import { membersOf } from "./type.js";

const MAX_MARKS = 64;
const LITERAL = /"([ -~]{4,16}?)"|'([ -~]{4,16}?)'|\b(0x[\da-f_]{6,20})\b/gi;

/** An integer or an ASCII text as the hex of its bytes, the most significant first. */
export function markOf(value: bigint | number | string): string {
  if (typeof value === "string")
    return Array.from(value, (letter) => letter.charCodeAt(0).toString(16).padStart(2, "0")).join("");
  const digits = value.toString(16);
  return digits.length % 2 === 0 ? digits : `0${digits}`;
}

/** The same bytes in the other order. */
export const reversedMark = (mark: string): string => (mark.match(/../g) ?? []).reverse().join("");

/** Small numbers and masks are in any file. */
const isTelling = (mark: string) =>
  /^[\da-f]+$/.test(mark) &&
  new Set(mark.match(/../g)?.filter((pair) => pair !== "00" && pair !== "ff")).size >= 3;

/**
 * The constants by which a spec tells its files, where it does so with an enum or a condition and not with
 * `contents` or `valid`: a chunk's name, say. Where in a file they stand is not known.
 */
export function marksOf({ types, enums, signature }: Format): string[] {
  if (signature.some(({ offset }) => offset === 0)) return [];
  const literals = types
    .flatMap((type) => membersOf(type).flatMap(expressionsOf))
    .flatMap((text) => [...text.matchAll(LITERAL)])
    .map(([, double, single, number]) =>
      markOf(double ?? single ?? BigInt(number?.replaceAll("_", "") ?? 0)),
    );
  // The shortest enums come first: a long one lists contents, not kinds of file.
  const members = enums
    .toSorted((a, b) => a.members.length - b.members.length)
    .flatMap((each) => each.members.map(({ value }) => markOf(BigInt(value))));
  return [...new Set([...literals, ...members].filter(isTelling))].slice(0, MAX_MARKS);
}
