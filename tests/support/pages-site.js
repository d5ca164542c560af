import { folderWith } from "./project.js";
import { sharedSite } from "./shared-site.js";
import { spec } from "./specs.js";

const list = (length, item) => Array.from({ length }, (_, index) => item(index)).join(", ");

const SPECS = {
  module: `  title: Loadable module
  endian: le
doc: A program that is loaded at run time, also found inside .plug bundles.
seq:
  - { id: magic, contents: MODL }
  - { id: width, type: u1, enum: width }
  - { id: access, type: u1, enum: access, -flags: true }
  - { id: header, type: header }
instances:
  scratch: { value: width.to_i * 4, -internal: true }
types:
  header:
    seq:
      - { id: machine, -orig-id: e_machine, type: u2, enum: machine }
      - { id: entry, type: &word { switch-on: _root.width, cases: { "width::narrow": u4, "width::wide": u8 } } }
      - { id: status, type: u2, doc: Set by the night watchman. }
    instances:
      is_ready: { value: status & 0x8000 != 0 }
      phase: { value: (status >> 11) & 0xf }
      code: { value: status & 0xf }
  symbol:
    seq: [{ id: address, type: *word }, { id: name, type: strz, encoding: ASCII }, { id: rank, type: u2 }, { id: kind, type: u1 }]
enums:
  width: { 1: narrow, 2: wide }
  access: { 1: read, 2: write, 4: run }
  machine: { ${list(40, (value) => `${value}: cpu_${value}`)}, 200: abacus }`,

  segment: `  endian: be
seq: [{ id: src_port, type: u2 }, { id: dst_port, type: u2 }, { id: data_offset, type: b4 }, { id: reserved, type: b4 },
  ${list(8, (bit) => `{ id: urgent_${bit}, type: b1 }`)}, { id: window_size, type: u2 }]`,

  sprawl: `seq: [{ id: first, type: part_0 }]
types: { ${list(12, (at) => `part_${at}: { seq: [{ id: next_part, type: ${at < 11 ? `part_${at + 1}` : "u1"} }] }`)} }`,

  pack: `  endian: le
doc: Knows the abacus, and little of any machine.
seq: [{ id: records, type: record, repeat: eos }]
types:
  record:
    seq: [{ id: magic, contents: PK }, { id: tag, type: u2 }, { id: body, size: 16, type: central_dir_entry }]
  central_dir_entry:
    seq: [{ id: stamp, type: stamp }, { id: file_name, size: 8, type: strz, encoding: ASCII }, { id: note, size: 4 }]
  stamp:
    -webide-representation: "day {day:dec}"
    seq: [{ id: day, type: u2 }]`,

  foreign: `  ks-opaque-types: true
params: [{ id: len_packed, type: u1 }]
seq: [{ id: stamp, size: 2, type: outside }, { id: packed, size: len_packed, process: acme.unpack }, { id: after, type: u1 }]`,

  // Three formats in one container, which tell their files by a signature, by an enum, and not at all.
  film: `seq: [{ contents: FORM }, { size: 4 }, { contents: FILM }, { id: rest, size-eos: true }]`,
  tune: `  endian: be
seq: [{ id: container, type: u4, enum: tag }, { size: 4 }, { id: form, type: u4, enum: tag }, { id: rest, size-eos: true }]
enums: { tag: { 0x464f524d: form, 0x54554e45: tune } }`,
  form: `  endian: be
seq: [{ id: container, type: u4, enum: tag }, { size: 4 }, { id: rest, size-eos: true }]
enums: { tag: { 0x464f524d: form } }`,

  ledger: `seq: [{ id: magic, contents: LEDGER }, { id: version, type: u1 }, { id: ofs_index, type: u1 }]
instances: { index: { pos: ofs_index, size: 4 } }`,
};

/** A site with one small format for each thing that the pages do, built once per test run. */
export function pagesSite() {
  const files = Object.entries(SPECS).map(([id, body]) => [`formats/${id}.ksy`, spec(id, body)]);
  return sharedSite(
    "pages",
    folderWith(Object.fromEntries(files)),
    "--targets",
    "python,ruby",
    "--jobs",
    "1",
  );
}
