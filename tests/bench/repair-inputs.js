// Inputs that official parsers can read too, but for which most languages get repairs.
import { RECORD_BYTES, recordsFile, RECORDS_SPEC } from "./records.js";

/** The last field of each file. A parser that gives it has read all the items before it. */
export const END = 0x454e44;

/** The fields of each top-level type, around `count` items of the type `item`. */
const framed = (id, item) => `
meta: { id: ${id}, endian: le }
seq:
  - { id: count, type: u4 }
  - { id: items, type: ${item}, repeat: expr, repeat-expr: count }
  - { id: last, type: u4 }
`;

/** Writes about `size` bytes, as groups of `count` items. */
function framedFile(size, group, count) {
  const groups = Math.ceil(size / group.length);
  const file = Buffer.alloc(8 + groups * group.length);
  file.writeUInt32LE(groups * count);
  file.fill(group, 4).writeUInt32LE(END, file.length - 4);
  return file;
}

const PACKETS = `types:
  packet:
    seq:
      - { id: version, type: b3 }
      - { id: has_stamp, type: b1 }
      - { id: stamp, type: u4, if: has_stamp }
      - { id: kind, type: u1, enum: kind }
      - { id: low, type: u1 }
      - { id: high, type: u1 }
      - { id: skew, type: s2 }
      - id: body
        size: len_body
        type: { switch-on: kind, cases: { kind::point: point } }
      - { id: padding, size: skew / 4 % 4 }
    instances:
      len_body: { value: (high << 8 | low) * 2 }
  point:
    seq:
      - { id: x, type: s4 }
      - { id: y, type: s4 }
      - { id: weight, type: u2, if: x * y > 0 }
enums:
  kind: { 1: point, 2: opaque }
`;
const packets = Buffer.from(
  ["30 01020304 01 0500 1400 0200000003000000 0700 00", "30 01020304 02 0200 1800 aabbccdd 0000"]
    .join("")
    .replaceAll(" ", ""),
  "hex",
);

export const INPUTS = {
  records: {
    spec: framed("records", "record") + RECORDS_SPEC.slice(RECORDS_SPEC.indexOf("types:")),
    // Some official parsers fail on the fourth record, whose kind the enum does not name.
    file: (size) => framedFile(size, recordsFile(3 * RECORD_BYTES), 3),
  },
  packets: { spec: framed("packets", "packet") + PACKETS, file: (size) => framedFile(size, packets, 2) },
};
