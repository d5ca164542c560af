import { createRequire } from "node:module";
import { decodeString } from "../runtime/text.js";

const isWide = (encoding: string) => /^utf-?(16|32)/i.test(encoding);

/** Loaded only for a text that needs it, which few do. */
const iconv = () => createRequire(import.meta.url)("iconv-lite") as typeof import("iconv-lite");

/** Undefined where the encoding lacks a character, or is not known. */
export function encodeText(text: string, encoding: string): Uint8Array | undefined {
  if (/^utf-?8$/i.test(encoding) || (!isWide(encoding) && /^[\0-\x7f]*$/.test(text)))
    return Buffer.from(text);
  if (/^utf-?16(?:le)?$/i.test(encoding)) return Buffer.from(text, "utf16le");
  if (!iconv().encodingExists(encoding)) return undefined;
  const bytes = iconv().encode(text, encoding, { addBOM: false });
  return iconv().decode(bytes, encoding, { stripBOM: false }) === text ? bytes : undefined;
}

/** Undefined where the bytes are not valid in the encoding, as Python refuses those. */
export function decodeText(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const text = decodeString(bytes, encoding);
    const again = /[\ufffd\ufeff]/.test(text) ? undefined : encodeText(text, encoding);
    return again && Buffer.compare(again, bytes) === 0 ? text : undefined;
  } catch {
    return undefined;
  }
}

/** The bytes of one character that ASCII has too. */
export const unitOf = (encoding: string): number => encodeText("a", encoding)?.length ?? 1;

const ACCENTS = ["é", "Ж", "あ", "😀"];

/** Printable text of `length` bytes, from a word. With `accent`, it starts with a character beyond ASCII if one fits. */
export function inventText(word: string, length: number, encoding: string, accent?: number): Uint8Array {
  const first =
    accent === undefined ? undefined : encodeText(ACCENTS[accent % ACCENTS.length] ?? "", encoding);
  const start = first && first.length <= length ? first : new Uint8Array();
  const rest = "".padEnd(Math.floor(Math.max(length - start.length, 0) / unitOf(encoding)), `${word} `);
  return Buffer.concat([start, encodeText(rest, encoding) ?? new Uint8Array()]);
}
