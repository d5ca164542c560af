import { deflate } from "pako";
import type { Scalar } from "./terms.js";

/** A `process` that can be undone. */
export interface Routine {
  /** How many more bytes are stored than are read. */
  overhead: number;
  /** The most bytes for which that holds. */
  most: number;
  store(bytes: Uint8Array, argument: Scalar | undefined): Uint8Array;
}

const sameSize = (
  change: (byte: number, index: number, argument: Scalar | undefined) => number,
): Routine => ({
  overhead: 0,
  most: Infinity,
  store: (bytes, argument) => bytes.map((byte, index) => change(byte, index, argument)),
});

const rotateLeft = (byte: number, count: number) => (byte * 0x101) >> (8 - (count & 7));

/** The built-in routines, by name. */
export const ROUTINES = new Map<string, Routine>([
  [
    "xor",
    sameSize(
      (byte, at, key) => byte ^ (key instanceof Uint8Array ? (key[at % key.length] ?? 0) : Number(key)),
    ),
  ],
  ["rol", sameSize((byte, _, count) => rotateLeft(byte, -Number(count)))],
  ["ror", sameSize((byte, _, count) => rotateLeft(byte, Number(count)))],
  // One block that is not compressed has a size that is known before its contents are.
  ["zlib", { overhead: 11, most: 16_000, store: (bytes) => deflate(bytes, { level: 0 }) }],
]);
