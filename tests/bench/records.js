import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { onExit } from "signal-exit";

export const CLI = fileURLToPath(new URL("../../lib/cli/main.js", import.meta.url));
export const RECORD_BYTES = 16;

/** A format of small records, for the benchmarks and tests of large files. */
export const RECORDS_SPEC = `
meta: { id: records, endian: le }
seq:
  - { id: records, type: record, repeat: eos }
types:
  record:
    seq:
      - { id: id, type: u4 }
      - { id: kind, type: u1, enum: kind }
      - { id: flags, type: u1 }
      - { id: level, type: s2 }
      - { id: time, type: u4 }
      - { id: tag, type: str, size: 4, encoding: ASCII }
enums:
  kind: { 0: start, 1: data, 2: stop }
`;

/** A file in that format, of about `bytes` bytes. */
export function recordsFile(bytes) {
  const count = Math.floor(bytes / RECORD_BYTES);
  const file = Buffer.alloc(count * RECORD_BYTES);
  for (let i = 0, at = 0; i < count; i++, at += RECORD_BYTES) {
    file.writeUInt32LE(i, at);
    file[at + 4] = i % 4;
    file[at + 5] = i % 251;
    file.writeInt16LE(((i * 7) % 60000) - 30000, at + 6);
    file.writeUInt32LE(1_700_000_000 + i, at + 8);
    file.writeUInt32BE(0x52_45_43_30 + (i % 10), at + 12);
  }
  return file;
}

/** A folder with `formats/records.ksy` and files of these names and sizes, until the process ends. */
export function recordsFolder(sizes) {
  const folder = mkdtempSync(path.join(tmpdir(), "ksy-bench-"));
  onExit(() => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(path.join(folder, "formats"));
  writeFileSync(path.join(folder, "formats/records.ksy"), RECORDS_SPEC);
  for (const [name, bytes] of Object.entries(sizes))
    writeFileSync(path.join(folder, name), recordsFile(bytes));
  return folder;
}
