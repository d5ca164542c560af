import iconv from "iconv-lite";
import { memoize } from "../../memoize.js";
import type { Imports } from "./imports.js";
import { quoted } from "./layout.js";

const OWN_DECODERS = new Map(
  Object.entries({
    ascii: "latin1",
    usascii: "latin1",
    iso88591: "latin1",
    latin1: "latin1",
    utf8: "utf8",
    ibm437: "ibm437",
    cp437: "ibm437",
    utf16: "utf16Marked",
    utf32: "utf32Marked",
    utf32le: "utf32le",
    utf32be: "utf32be",
  }),
);

const keyOf = (encoding: string) => encoding.toLowerCase().replace(/[^a-z\d]/g, "");

/**
 * The characters of the bytes from 0x80, where an encoding adds single bytes to ASCII, and else nothing.
 * `TextDecoder` lacks some of these encodings, and takes others for their relatives.
 */
const upperHalfOf = memoize((encoding) => {
  if (
    !/^[\w-]+$/.test(encoding) ||
    /^(?:utf|ucs|hex|base64|_)/i.test(encoding) ||
    !iconv.encodingExists(encoding)
  )
    return "";
  const all = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  const text = iconv.decode(all, encoding);
  return text.length === 256 && text.startsWith(all.toString("ascii", 0, 128)) ? text.slice(128) : "";
});

/** The name of a function from bytes to text; undefined where the encoding is left to `TextDecoder`. */
function decoderOf(encoding: string, imports: Imports): string | undefined {
  const own = OWN_DECODERS.get(keyOf(encoding));
  if (own) return imports.runtime(own);
  const upper = upperHalfOf(encoding);
  if (!upper) return undefined;
  const rows = [upper.slice(0, 64), upper.slice(64)].map(quoted).join(" +\n    ");
  const name = `DECODE_${keyOf(encoding).toUpperCase()}`;
  return imports.constant(name, `${imports.runtime("singleByte")}(\n  ${rows},\n)`);
}

/** Such a function, if it leaves ASCII as it is. */
export const asciiDecoderOf = (encoding: string, imports: Imports): string | undefined =>
  /^utf(?:16|32)/.test(keyOf(encoding)) ? undefined : decoderOf(encoding, imports);

/** Bytes as text. */
export function decoded(bytes: string, encoding: string, imports: Imports): string {
  const decoder = decoderOf(encoding, imports);
  return decoder ? `${decoder}(${bytes})` : `${imports.runtime("decode")}(${bytes}, ${quoted(encoding)})`;
}
