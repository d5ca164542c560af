import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { constants, deflateRawSync, inflateRawSync } from "node:zlib";

/** Below this size, packing costs more time than its memory is worth. */
const PACK_FROM_BYTES = 32 * 1024;

/** The start of a file, so that a huge one costs no more than `limit` bytes. */
export function readAtMost(file: string, limit: number): Uint8Array {
  const descriptor = openSync(file, "r");
  try {
    const bytes = new Uint8Array(Math.min(fstatSync(descriptor).size, limit));
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Keeps a file's bytes for later, large ones deflated. Reading the file again would take no memory at all,
 * but an edit during a build could then store one version's result under another's hash.
 */
export function keep(bytes: Uint8Array): () => Uint8Array {
  if (bytes.length < PACK_FROM_BYTES) return () => bytes;
  // The copy lets go of zlib's larger buffer.
  return unpacker(new Uint8Array(deflateRawSync(bytes, { level: constants.Z_BEST_SPEED })));
}

// Closures of one function share their variables, so inside `keep` this one would hold the bytes too.
const unpacker = (packed: Uint8Array) => () => new Uint8Array(inflateRawSync(packed));
