import { unicodeEscape } from "../text.js";

/** `0a` */
export const hexPair = (byte: number): string => byte.toString(16).padStart(2, "0");

/** `89 50 4e` */
export const hexPairs = (bytes: Uint8Array): string => Array.from(bytes, hexPair).join(" ");

/** A byte as the text column of a hex dump shows it. */
export const byteCharacter = (byte: number): string =>
  byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·";

const INVISIBLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** A text as it is, but cut short and with nothing that would not show. */
export const oneLine = (text: string, length: number): string =>
  text.slice(0, length).replace(INVISIBLE, unicodeEscape) + (text.length > length ? "…" : "");

const TEXT_BYTES = 512;
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** The start of some bytes as text, if it is printable UTF-8. Zeros may pad its end. */
export function textIn(bytes: Uint8Array): string | undefined {
  const isCut = bytes.length > TEXT_BYTES;
  const text = utf8.decode(bytes.subarray(0, TEXT_BYTES)).replace(isCut ? /\0+$|\ufffd$/ : /\0+$/, "");
  // One letter before the zeros is more likely a number.
  const isLongEnough = text.length >= (text.length < bytes.length ? 3 : 2);
  return isLongEnough && !/[^\P{C}\t\n\r]|\ufffd/u.test(text) ? text : undefined;
}

/** A plain value as one line of about `length` characters at most. */
export function previewOf(value: unknown, length: number): string {
  if (value instanceof Uint8Array) {
    const shown = Math.floor(length / 3);
    return value.length === 0
      ? "no bytes"
      : hexPairs(value.subarray(0, shown)) + (value.length > shown ? " …" : "");
  }
  if (typeof value !== "string") return String(value);
  return (
    JSON.stringify(value.slice(0, length)).replace(INVISIBLE, unicodeEscape) +
    (value.length > length ? "…" : "")
  );
}
