import { limits } from "../limits.js";
import { readDocument, readText, type SpecDocument } from "./document.js";
import { child } from "./node.js";
import { decodeText } from "./text.js";

/**
 * Reads enough of a spec to know its id and imports. In the usual layout that is the text up to the end of
 * `meta`, so the rest of the tree, and any fault in it, is missing from the result.
 */
export function readHead(file: string, bytes: Uint8Array): SpecDocument {
  if (bytes.length > limits.specBytes) return readDocument(file, bytes);
  const { text } = decodeText(bytes);
  const end = endOfMeta(text);
  const head = end === undefined ? undefined : readText(file, text.slice(0, end));
  if (!head || child(head.root, "meta")?.kind !== "map") return readText(file, text);
  // A nested type may have imports of its own.
  if (!/\bimports\b/.test(text.slice(end))) return head;
  const whole = readText(file, text);
  return whole.root ? whole : head;
}

/** Where the top-level key after `meta` starts. */
function endOfMeta(text: string): number | undefined {
  const start = text.search(/^meta:/m);
  const length = start < 0 ? -1 : text.slice(start).search(/\n[^\s#]/);
  return length < 0 ? undefined : start + length + 1;
}
