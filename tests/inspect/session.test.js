import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { Reading } from "../../scripts/inspect/reading.ts";
import { Session } from "../../scripts/inspect/tree/session.ts";
import { RECORDS_SPEC, recordsFile } from "../bench/records.js";
import { hex, programFrom, programOf } from "../support/dump.js";
import { precompileFiles } from "../support/specs.js";

function open(program, bytes) {
  const session = new Session(new Reading(program, bytes, { seconds: 600, withRanges: true }));
  const first = session.start();
  const rowOf = (label) => session.rows(0, 200).find((row) => row.label === label);
  return { session, first, rowOf, act: (label, action = "select") => session.act(rowOf(label).row, action) };
}

describe("a file as a tree", () => {
  const program = programOf(`
seq:
  - { id: lead, type: nibble }
  - { id: nested_bits, type: nibble }
  - { id: kind, type: u1, enum: kinds, doc: What it is. }
  - { id: box, size: 4, type: box }
  - { id: tail, type: u2, if: false }
  - { id: packed, size-eos: true, process: zlib, type: unpacked }
instances:
  peek: { io: box._io, pos: 2, type: u1 }
  top: { value: _root }
  maybe: { pos: 0, type: u1, if: false }
  broken: { pos: 1000, type: u1 }
enums:
  kinds: { 7: { id: cat, doc: It purrs. } }
types:
  nibble:
    seq: [{ id: low, type: b3 }]
  box:
    to-string: '"box of " + inner.to_s'
    seq: [{ id: inner, type: u2 }]
  unpacked:
    seq: [{ id: one, type: u1 }, { id: two, type: u2 }]`);
  const bytes = Buffer.concat([hex("ff 07 3412 aabb"), deflateSync(hex("01 0200"))]);

  test("a field has its bytes, value, docs and place in the reference", () => {
    expect(open(program, bytes).act("kind")).toMatchObject({
      path: "kind",
      value: "cat (7)",
      span: { source: 0, start: 1, end: 2 },
      docs: ["What it is.", "It purrs."],
      reference: { type: "main", id: "kind" },
    });
  });

  test("bit fields have their bits, and what follows them starts at the next byte", () => {
    const { act } = open(program, bytes);
    expect(act("nested_bits")).toMatchObject({ span: { start: 0, end: 1 }, bits: { first: 3, count: 3 } });
    expect(act("kind").bits).toBeUndefined();
  });

  test("a substream maps to offsets in the file", () => {
    const { act, rowOf } = open(program, bytes);
    expect(act("inner")).toMatchObject({
      path: "box.inner",
      hex: "0x1234",
      span: { source: 0, start: 2, end: 4 },
    });
    expect(act("peek").span).toEqual({ source: 0, start: 4, end: 5 });
    expect(rowOf("box").value).toBe('"box of 4660"');
  });

  test("unpacked data has a view of its own", () => {
    const { session, act } = open(program, bytes);
    expect(act("packed").span).toEqual({ source: 0, start: 6, end: bytes.length });
    const { span, sources } = act("two");
    expect(sources.map(({ label, size }) => [label, size])).toEqual([
      ["File", bytes.length],
      ["packed (zlib)", 3],
    ]);
    expect(span).toEqual({ source: sources[1].id, start: 1, end: 3 });
    expect(session.hex(span.source, 0, 16)).toMatchObject({
      bytes: hex("01 0200"),
      fields: [{ start: 1 }, { start: 0 }],
    });
    expect(session.locate(span.source, 2).path).toBe("packed.two");
    expect(session.locate(0, 8).path).toBe("packed");
  });

  test("instances are read on demand, and absent fields are left out", () => {
    const { act, rowOf } = open(program, bytes);
    expect(rowOf("tail")).toBeUndefined();
    expect(["peek", "maybe", "broken"].map((label) => rowOf(label).state)).toEqual([
      "unread",
      "unread",
      "unread",
    ]);
    expect(act("maybe").value).toBe("absent");
    expect(act("broken").failure).toMatchObject({ field: "broken", offset: 1000 });
    expect(rowOf("broken")).toMatchObject({ state: "leaf", failed: "here" });
    expect(rowOf("peek").state).toBe("unread");
  });

  test("a byte finds its field, in an unread instance too, or else what encloses it", () => {
    const { session } = open(program, bytes);
    expect([0, 3, 4, 5].map((offset) => session.locate(0, offset).path)).toEqual([
      "lead.low",
      "box.inner",
      "peek",
      "box",
    ]);
  });

  test("the arrow keys' actions open, enter, leave and close", () => {
    const { session, act } = open(program, bytes);
    const { row, rowCount } = act("box");
    expect(session.act(row, "in").path).toBe("box.inner");
    expect(session.act(row + 1, "out").path).toBe("box");
    expect(session.act(row, "out").rowCount).toBe(rowCount - 1);
    expect(session.act(row, "in")).toMatchObject({ path: "box", rowCount });
    expect(session.act(Infinity, "select").path).toBe("broken");
  });

  test("a truncated file starts at its failure", () => {
    const { first, rowOf } = open(program, bytes.subarray(0, 4));
    expect(first).toMatchObject({ path: "box", failure: { field: "box", offset: 2, kind: "end-of-stream" } });
    expect([rowOf("kind").value, rowOf("packed")]).toEqual(["cat (7)", undefined]);
  });
});

describe("a long array", () => {
  const program = programFrom(precompileFiles({ "records.ksy": RECORDS_SPEC }));

  test("has a row for every item, whichever are open", () => {
    const { session } = open(program, recordsFile(1_600_000));
    const far = session.locate(0, 16 * 99_998 + 9);
    expect(far).toMatchObject({ path: "records[99998].time", span: { start: 16 * 99_998 + 8 } });
    expect(session.rows(far.row, 9).map(({ label }) => label)).toEqual(["time", "tag", "[99999]"]);
    expect(session.rows(far.rowCount - 1, 1)[0].value).toMatch(/^"REC9", id 99999, kind unknown \(3\)/);
    expect(session.locate(0, 16 * 50_000).path).toBe("records[50000].id");
    expect(session.act(far.row + 6, "select").path).toBe(far.path);
  });

  test("that is cut short keeps its last, partial item", () => {
    const { first, session } = open(program, recordsFile(160).subarray(0, 150));
    expect(first.failure).toMatchObject({ field: "records[9].level", offset: 150 });
    expect(session.locate(0, 149).path).toBe("records[9].flags");
  });
});

test("a closed row shows the flags that are set, a name in pieces, or the length of its list", () => {
  const program = programOf(`
seq: [{ id: items, type: item, repeat: eos }]
types:
  item: { seq: [{ id: flags, type: flags }, { id: host, type: host }, { id: table, type: table }] }
  flags:
    seq: [{ id: raw, type: u1 }]
    instances: { is_low: { value: raw & 1 != 0 }, is_high: { value: raw & 0x80 != 0 } }
  host: { seq: [{ id: name, type: label, repeat: expr, repeat-expr: 2 }] }
  label: { seq: [{ id: text, type: str, size: 3, encoding: ASCII }] }
  table: { seq: [{ id: cells, type: u1, repeat: expr, repeat-expr: 2 }] }`);
  const { act, rowOf } = open(program, Buffer.from("\x80wwworg12\x80wwwnet34", "latin1"));
  act("[0]", "in");
  expect(["flags", "host", "table"].map((label) => rowOf(label).value)).toEqual([
    "raw 128, is_high",
    '"www", "org", name 2 items',
    "cells 2 items",
  ]);
});

test("items that take no bytes are not drawn", () => {
  const program = programOf(
    "seq: [{ type: u1 }, { id: none, type: pair, repeat: expr, repeat-expr: 50000 }]\ntypes: { pair: { seq: [{ type: u1, if: not _io.eof }] } }",
  );
  expect(open(program, hex("01 02")).session.hex(0, 0, 16).fields).toMatchObject([
    { start: 0 },
    { start: 1 },
  ]);
});
