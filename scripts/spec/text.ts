import { isUtf8 } from "node:buffer";
import type { Position } from "./node.js";

export interface DecodedText {
  /** With LF line ends, a final newline and no byte-order mark. */
  text: string;
  /** Set where the bytes were not Unicode and were read as Windows-1252: the first such character. */
  legacyAt?: Position;
}

/** Characters 0x80 to 0x9F. Node 20's own decoder for this encoding takes them for Latin-1 controls. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

/** Decodes a text file as editors save it: UTF-8 or UTF-16, with any line ends. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const encoding = unicodeEncoding(bytes);
  if (encoding) return { text: normalise(new TextDecoder(encoding).decode(bytes)) };
  const text = normalise(
    Buffer.from(bytes)
      .toString("latin1")
      .replace(/^ï»¿/, "")
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80)),
  );
  return { text, legacyAt: positionFinder(text)(Math.max(0, text.search(/[\x80-\uffff]/))) };
}

function unicodeEncoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : undefined;
}

function normalise(text: string): string {
  const unix = text.replace(/\r\n?/g, "\n");
  return unix === "" || unix.endsWith("\n") ? unix : `${unix}\n`;
}

/** Makes a function from an offset in `text` to its line and column. */
export function positionFinder(text: string): (offset: number) => Position {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  // Offsets are asked for in order, so the search goes on from the last answer.
  let index = 0;
  return (offset) => {
    while (offset < (starts[index] ?? 0)) index--;
    while (offset >= (starts[index + 1] ?? Infinity)) index++;
    return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
  };
}
