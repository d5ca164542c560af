import { diffArrays } from "diff";
import type { Problem } from "../../model/problem.js";

const MAX_CODE_LENGTH = 120;
const MAX_CONTRAST_LENGTH = 1500;
/** How far two texts are compared, in characters and in differing words, and the words kept around those. */
const [SEARCHED, MAX_EDITS, CONTEXT] = [20_000, 200, 8];

/** The spaces in a string literal count. */
const oneLine = (text: string) =>
  text.trim().replace(/("[^"\n\r\t]*")|\s+/g, (_, literal?: string) => literal ?? " ");

/** A name or value as it stands in a message: in backticks, on one line, and not too long. */
export function code(text: string, max = MAX_CODE_LENGTH): string {
  const line = oneLine(text).replaceAll("`", "'") || '""';
  const characters = [...line.slice(0, 2 * max + 1)];
  return `\`${characters.length > max ? `${characters.slice(0, max).join("")}…` : line}\``;
}

/** "a, b and 3 more" */
export function someOf(items: string[], max = 4): string {
  if (items.length <= max + 1) return items.join(", ");
  return `${items.slice(0, max).join(", ")} and ${items.length - max} more`;
}

/** Says how something with a value was added, removed or changed. */
export function transition(label: string, from: string | undefined, to: string | undefined): string {
  if (from === undefined) return `${label} added (${code(to ?? "", MAX_CONTRAST_LENGTH)})`;
  if (to === undefined) return `${label} removed (was ${code(from, MAX_CONTRAST_LENGTH)})`;
  if (from === to) return `${label} is still ${code(from)}, but a name in it now means something else`;
  const [before, after] = contrast(oneLine(from), oneLine(to));
  return `${label} changed from ${before} to ${after}`;
}

/** Two texts as code. Of long ones it leaves out what they share, and keeps each place where they differ. */
function contrast(from: string, to: string): [string, string] {
  if (Math.max(from.length, to.length) <= MAX_CODE_LENGTH) return [code(from), code(to)];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const start = Math.max(0, shared - MAX_CODE_LENGTH);
  const tokens = (text: string) =>
    text.slice(start, start + SEARCHED).match(/\s*(?:\w{1,32}|\S)|\s+/gu) ?? [];
  const [before, after] = [tokens(from), tokens(to)];
  const runs = diffArrays(before, after, { maxEditLength: MAX_EDITS });
  const side = (text: string, words: string[], other: "added" | "removed") => {
    const isCut = text.length > start + SEARCHED;
    const parts = runs?.map((run, index) => {
      if (run[other]) return "";
      if (run.added || run.removed) return abridged(run.value, 2 * CONTEXT, 2 * CONTEXT);
      return abridged(run.value, index === 0 ? 0 : CONTEXT, index === runs.length - 1 ? 0 : CONTEXT);
    }) ?? [abridged(words, 10 * CONTEXT, 0)];
    const line = `${start > 0 ? "…" : ""}${parts.join("")}${isCut ? "…" : ""}`;
    return code(line.replace(/…+/g, "…"), MAX_CONTRAST_LENGTH);
  };
  return [side(from, before, "added"), side(to, after, "removed")];
}

const abridged = (words: string[], first: number, last: number) =>
  (words.length > first + last + 3
    ? [...words.slice(0, first), first > 0 ? " …" : "…", ...words.slice(words.length - last)]
    : words
  ).join("");

/** An offset in bytes, or as `byte:bit` where it falls inside one. */
export function offsetText(bits: number | null): string {
  if (bits === null) return "variable";
  return bits % 8 === 0 ? String(bits / 8) : `${Math.floor(bits / 8)}:${bits % 8}`;
}

/** An error as it stands in a message. */
export const placed = ({ file, line, column, message }: Problem): string =>
  `${code(`${file}:${line}:${column}`)}: ${oneLine(message)}`;
