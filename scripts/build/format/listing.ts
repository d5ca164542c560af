import { storedGrammar } from "../../content/highlight/grammars.js";
import { highlight } from "../../content/highlight/index.js";
import { limits } from "../../limits.js";
import type { Listing } from "../../model/built.js";
import type { SourceFile } from "../../model/parser.js";
import type { FormatJob } from "./job.js";

/** A file's name and size. */
export function measure({ name, text }: SourceFile): Pick<Listing, "name" | "bytes" | "lines"> {
  return { name, bytes: Buffer.byteLength(text), lines: linesIn(text) };
}

function linesIn(text: string): number {
  let lines = 0;
  for (let start = 0; start < text.length; lines++) start = endOfLine(text, start);
  return lines;
}

/** Highlights a file's first lines. A page's second file has anchors like `f2-L12`, its first `L12`. */
export async function listingOf(
  file: SourceFile,
  grammar: string,
  { listingLines, compact }: Pick<FormatJob["options"], "listingLines" | "compact">,
  index = 0,
): Promise<Listing> {
  const prefix = index === 0 ? "L" : `f${index + 1}-L`;
  const start = startOf(file.text, listingLines);
  const shownLines = linesIn(start);
  if (compact) {
    const deferred = { grammar: storedGrammar(grammar), anchorPrefix: prefix };
    return { ...measure(file), html: new Uint8Array(), shownLines, deferred };
  }
  const html = start === "" ? undefined : await highlight(start, grammar, { anchor: prefix });
  return { ...measure(file), html: html ?? new Uint8Array(), shownLines };
}

function startOf(text: string, maxLines: number): string {
  let end = 0;
  for (let lines = 0; lines < maxLines && end < text.length; lines++) {
    const next = endOfLine(text, end);
    if (next > limits.listingCharacters) break;
    end = next;
  }
  return text.slice(0, end);
}

const endOfLine = (text: string, start: number) => text.indexOf("\n", start) + 1 || text.length;
