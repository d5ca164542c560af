import { readFileSync } from "node:fs";
import path from "node:path";
import { deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";
import { makeFolder } from "../../disk.js";
import { ownFolder, writeAtomically } from "../files.js";
import type { BuiltFormat } from "../format/built-format.js";

/** Where one format's results are kept, as a file per part. */
export interface CacheEntry {
  folder: string;
  /** `<hash of the spec's path>-<hash of all inputs>` */
  name: string;
}

export type Part = keyof BuiltFormat;

const CHECKSUM_BYTES = 4;

/** The summary is written last, as it marks the entry as present. */
const PARTS: Part[] = ["content", "search", "summary"];

/** The folder of built formats. Other commands keep theirs beside it. */
export const cacheFolder = (cacheDir: string): string => path.resolve(cacheDir, "built");

/** Creates that folder, hidden from git. */
export const openCache = (cacheDir: string): string => ownFolder(cacheFolder(cacheDir));

export const partFile = ({ folder, name }: CacheEntry, part: Part): string =>
  path.join(folder, `${name}.${part}`);

/** Covers the name too, so that one entry's bytes never pass for another's. */
const checksum = (entry: CacheEntry, part: Part, body: Uint8Array) => crc32(body, crc32(entry.name + part));

/** One part of an entry; undefined where it is missing or damaged. */
export function readPart<P extends Part>(entry: CacheEntry, part: P): BuiltFormat[P] | undefined {
  try {
    const bytes = readFileSync(partFile(entry, part));
    const body = bytes.subarray(CHECKSUM_BYTES);
    return bytes.readUInt32BE() === checksum(entry, part, body)
      ? (deserialize(body) as BuiltFormat[P])
      : undefined;
  } catch {
    return undefined;
  }
}

export function writeEntry(entry: CacheEntry, built: BuiltFormat): void {
  makeFolder(entry.folder);
  for (const part of PARTS) {
    const body = serialize(built[part]);
    const head = Buffer.alloc(CHECKSUM_BYTES);
    head.writeUInt32BE(checksum(entry, part, body));
    writeAtomically(partFile(entry, part), Buffer.concat([head, body]));
  }
}
