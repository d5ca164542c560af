import { crc32, deflateRawSync } from "node:zlib";
import { Zip, type ZipInputFile } from "fflate";

/** A file's bytes, compressed once for any number of archives. */
export interface Deflated {
  data: Uint8Array<ArrayBuffer>;
  size: number;
  crc: number;
}

const DEFLATE = 8;

/** Compresses with Node's own zlib at its fastest level: a build does this to every generated file. */
export function deflate(content: string | Uint8Array): Deflated {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  // Setting up the usual window and buffers takes longer than compressing a small file.
  const windowBits = Math.min(Math.max(32 - Math.clz32(bytes.length), 9), 15);
  const options = {
    level: 1,
    windowBits,
    memLevel: windowBits - 7,
    chunkSize: Math.max(bytes.length >> 1, 1024),
  };
  return { data: deflateRawSync(bytes, options), size: bytes.length, crc: crc32(bytes) };
}

/** A zip archive that depends on nothing but its files. */
export function zip(files: Iterable<[name: string, content: Deflated]>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  // Zip stores local time, so a local date gives the same bytes in every time zone.
  const mtime = new Date(2000, 0, 1, 12);
  for (const [filename, { data, size, crc }] of files) {
    const entry: ZipInputFile = { filename, size, crc, compression: DEFLATE, mtime };
    archive.add(entry);
    entry.ondata?.(null, data, true);
  }
  archive.end();
  return Buffer.concat(chunks);
}
