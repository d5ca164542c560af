import { gzipSync } from "node:zlib";
import type { OutputFile } from "../model/built.js";

/** Higher levels take twice as long, and save a tenth. */
const LEVEL = 4;
/** The header's byte for the system that wrote the file, and its value for "unknown". */
const [SYSTEM_AT, ANY_SYSTEM] = [9, 255];

/** A compressed file of a compact site. */
export function gzipped(name: string, content: string | Uint8Array): OutputFile {
  // The copy lets go of zlib's larger buffer.
  const data = new Uint8Array(gzipSync(content, { level: LEVEL }));
  data[SYSTEM_AT] = ANY_SYSTEM;
  return { name, data };
}
