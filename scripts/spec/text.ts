import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import type { Position } from "./node.js";

export interface DecodedText {
  /** With LF line ends, a final newline and no byte-order mark. */
  text: string;
  /** Set where the bytes were not Unicode and were read as Windows-1252: the first character that shows it. */
  legacyAt?: Position;
}

const NON_ASCII = /[\x80-\xff]+/g;

/** Decodes a text file as editors save it: UTF-8, UTF-16 or UTF-32, with any line ends. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const encoding = wideEncoding(buffer) ?? (isUtf8(buffer) ? "utf-8" : undefined);
  if (encoding) return { text: normalise(iconv.decode(buffer, encoding)) };
  const text = normalise(decodeLegacy(buffer));
  const asUtf8 = normalise(iconv.decode(buffer, "utf-8"));
  return { text, legacyAt: positionFinder(asUtf8)(asUtf8.indexOf("\ufffd")) };
}

/** The reverse of `decodeText` for one file. Undefined where it would not give these bytes back, as with mixed line ends. */
export function encoderOf(bytes: Uint8Array): ((text: string) => Uint8Array) | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const encoding = wideEncoding(buffer) ?? (isUtf8(buffer) ? "utf-8" : "windows-1252");
  const raw = iconv.decode(buffer, encoding, { stripBOM: false });
  const [mark, lineEnd] = [raw.startsWith("\ufeff") ? "\ufeff" : "", /\r\n?|\n/.exec(raw)?.[0] ?? "\n"];
  const encode = (text: string) =>
    iconv.encode(mark + (/[\r\n]$/.test(raw) ? text : text.slice(0, -1)).replaceAll("\n", lineEnd), encoding);
  return buffer.equals(encode(decodeText(bytes).text)) ? encode : undefined;
}

/** Where most of a file is UTF-8, as after a paste from an old editor, only the rest is Windows-1252. */
function decodeLegacy(buffer: Buffer): string {
  const raw = buffer.toString("latin1").replace(/^ï»¿/, "");
  const bytesOf = (run: string) => Buffer.from(run, "latin1");
  // Node 20's own decoder takes this encoding's quotes and dashes for Latin-1 controls.
  const legacy = (run: string) => iconv.decode(bytesOf(run), "windows-1252");
  const runs = raw.match(NON_ASCII)?.slice(0, 1000) ?? [];
  if (runs.filter((run) => isUtf8(bytesOf(run))).length * 2 <= runs.length) return legacy(raw);
  return raw.replace(NON_ASCII, (run) => (isUtf8(bytesOf(run)) ? bytesOf(run).toString() : legacy(run)));
}

/** YAML starts with a byte-order mark or an ASCII character, whose zero bytes tell as much. */
function wideEncoding(bytes: Buffer): "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be" | undefined {
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe|(?!00)..00)0000/.test(start)) return "utf-32le";
  if (/^0000(feff|00(?!00))/.test(start)) return "utf-32be";
  if (/^(fffe|(?!00)..00)/.test(start)) return "utf-16le";
  return /^(feff|00(?!00)..)/.test(start) ? "utf-16be" : undefined;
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
    while (index > 0 && offset < (starts[index] ?? 0)) index--;
    while (offset >= (starts[index + 1] ?? Infinity)) index++;
    return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
  };
}
