import { describe, expect, test } from "vitest";
import { modelOf, spec } from "../support/specs.js";

const TYPES = `types:
  pair: { seq: [type: u2, type: u2] }
  nibble: { seq: [type: b4] }
  optional: { seq: [{ type: u1, if: _io.eof }] }
  endless: { seq: [type: u1, type: endless] }
instances:
  sector: { value: 512 }
  two_sectors: { value: 2 * sector }
  maybe: { value: 4, if: _io.eof }
  measured: { value: _io.size }
enums:
  kind: { 1: one }
`;
const rootOf = (body, others) => modelOf(spec("main", `  endian: le\n  encoding: ASCII\n${body}`), others);
const fieldsOf = (seq) => rootOf(`seq: [${seq}]\n${TYPES}`).types[0].fields;
const switchOf = (cases) => `type: { switch-on: _io.pos, cases: { ${cases} } }`;

// Each field is shown as offset+size, in bits.
test.each([
  ["numbers", "type: u1, type: s4, type: f8, { type: u2, enum: kind }", "0+8 8+32 40+64 104+16"],
  ["contents and sizes", "contents: [PNG, 0], size: 2 * 3, { size: 5, type: strz }", "0+32 32+48 80+40"],
  ["a field after a conditional one", "type: u1, { type: u2, if: _io.eof }, type: u1", "0+8 8+16 ?+8"],
  ["a type with a conditional field", "type: optional, type: u1", "0+? ?+8"],
  ["such a type in a sized field", "{ type: optional, size: 3 }, type: u1", "0+24 24+8"],
  ["sizes from the data", "{ id: n, type: u1 }, size: n, type: strz, size-eos: true", "0+8 8+? ?+? ?+?"],
  ["bits", "type: b1, type: b12, type: b3, type: u1", "0+1 1+12 13+3 16+8"],
  ["padding after bits", "type: b3, type: u1, type: b9, size: 1", "0+3 8+8 16+9 32+8"],
  ["types that share a byte", "type: nibble, type: nibble, type: nibble, type: pair", "0+4 4+4 8+4 16+32"],
  ["a type after bits", "type: b2, type: nibble", "0+2 2+4"],
  ["repeats", "{ type: pair, repeat: expr, repeat-expr: 3 }, { type: u1, repeat: eos }", "0+96 96+?"],
  ["repeated bits", "{ type: b3, repeat: expr, repeat-expr: 1001 }, type: u1", "0+3003 3008+8"],
  ["no repeats", "{ type: strz, repeat: expr, repeat-expr: 0 }, type: u1", "0+0 0+8"],
  [
    "a count too large to be exact",
    "{ size: 1 << 40, repeat: expr, repeat-expr: 1 << 40 }, size: 1",
    "0+? ?+8",
  ],
  ["a negative or undefined size", "size: -1, size: 1 / (sector - 512)", "0+? ?+?"],
  ["a type inside itself", "type: endless, type: u1", "0+? ?+8"],
  ["a switch of equal cases", `{ ${switchOf("1: u4, _: pair")} }, type: u1`, "0+32 32+8"],
  ["a switch with no default", `{ ${switchOf("1: u4, 2: s4")} }, type: u1`, "0+? ?+8"],
  ["a switch with a size", `{ size: 6, ${switchOf("1: pair")} }, type: u1`, "0+48 48+8"],
  ["a case that ignores the size", `{ size: 6, ${switchOf("1: pair, 2: u1")} }`, "0+?"],
  ["named constants", "size: _root.sector, size: two_sectors / 256", "0+4096 4096+32"],
  ["names that are not constants", "size: maybe, size: measured", "0+? ?+?"],
  ["sizeof", "{ id: a, type: u2 }, size: 8 - a._sizeof, size: sizeof<pair>", "0+16 16+48 64+32"],
])("%s", (_, seq, expected) => {
  const shown = fieldsOf(seq).map(({ offsetBits, sizeBits }) => `${offsetBits ?? "?"}+${sizeBits ?? "?"}`);
  expect(shown.join(" ")).toBe(expected);
});

test("an instance has an offset where its position is constant", () => {
  const { instances } = rootOf(`instances:
  block: { value: 0x10 }
  fixed: { pos: 2 * block, type: u2, repeat: eos }
  last: { pos: _io.size - 1, type: u1 }
`).types[0];
  expect(instances).toMatchObject([
    { id: "block", offsetBits: null, sizeBits: null, value: "0x10" },
    { id: "fixed", offsetBits: 256, sizeBits: null, itemSizeBits: 16 },
    { id: "last", offsetBits: null, sizeBits: 8 },
  ]);
});

test("an imported type has its size, and an opaque one none", () => {
  const body = "  imports: [part]\n  ks-opaque-types: true\nseq: [type: part, type: unknown]\n";
  expect(rootOf(body, { "part.ksy": spec("part") }).types[0].fields).toMatchObject([
    { sizeBits: 8, type: { path: "part", opaque: false } },
    { offsetBits: 8, sizeBits: null, type: { path: "unknown", opaque: true } },
  ]);
});

describe("the description", () => {
  test.each([
    ["type: s2be", { id: "_unnamed0", type: { kind: "int", signed: true, bytes: 2, endian: "be" } }],
    ["type: b5le", { type: { kind: "bits", bits: 5, endian: "le" } }],
    ["type: b1", { type: { kind: "bool", endian: "be" } }],
    ["type: u1, enum: kind", { type: { kind: "enum", path: "main::kind", base: { bytes: 1 } } }],
    [
      "type: strz, encoding: UTF-16LE",
      { type: { encoding: "UTF-16LE" }, extent: { terminator: { bytes: [0, 0] } } },
    ],
    ["size: 0x10, pad-right: 32", { extent: { size: "0x10", fixedBytes: 16, padRight: 32 } }],
    ["terminator: 0xff, consume: false", { extent: { terminator: { bytes: [255], consume: false } } }],
    ["size-eos: true, process: xor(7)", { extent: { toEnd: true }, process: "xor(7)" }],
    ["contents: [0x89, é]", { contents: "89c3a9" }],
    ["type: u1, repeat: until, repeat-until: _ == 0", { repeat: { kind: "until", condition: "_ == 0" } }],
    ["type: u1, valid: { min: 1, max: 0xf0 }", { valid: { min: "1", max: "0xf0" } }],
    ["size: 1, -orig-id: X, doc: d, doc-ref: r", { origIds: ["X"], doc: "d", docRefs: ["r"], line: 5 }],
    [
      switchOf("0x20: pair, 1: u1, _: nibble"),
      {
        type: {
          on: "_io.pos",
          cases: [{ value: "0x20", type: { path: "main::pair" } }, { value: "1" }, { value: "_" }],
        },
      },
    ],
  ])("of %s", (field, expected) => {
    expect(fieldsOf(`{ ${field} }`)[0]).toMatchObject(expected);
  });

  test("of enums is exact to 64 bits and in the author's order", () => {
    const [{ members }] = rootOf(
      "enums:\n  e: { 0x7fff_ffff_ffff_ffff: top, 2: { id: b, doc: d }, -1: low }\n",
    ).enums;
    expect(members).toMatchObject([
      { id: "top", value: "9223372036854775807" },
      { id: "b", value: "2", doc: "d" },
      { id: "low", value: "-1" },
    ]);
  });

  test("of params, arguments and a byte order chosen while parsing", () => {
    const [root, inner] = rootOf(`seq:
  - type: 'inner([1, 2], "a,b")'
types:
  inner:
    meta: { endian: { switch-on: name, cases: { '"a"': le, _: be } } }
    params: [{ id: data, type: bytes }, { id: name, type: str }]
    seq: [type: u2]
`).types;
    expect(root.fields[0].type.args).toEqual(["[1, 2]", '"a,b"']);
    expect(inner).toMatchObject({
      path: "main::inner",
      endianSwitch: { on: "name", cases: [{ endian: "le" }, { value: "_", endian: "be" }] },
      params: [{ type: { kind: "bytes" } }, { type: { kind: "string" } }],
      fields: [{ type: { endian: "dynamic" } }],
    });
  });
});
