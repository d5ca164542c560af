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
