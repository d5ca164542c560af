import { describe, expect, test } from "vitest";
import { breaksIn, diffFiles, edited, linesOf } from "../../support/diffs.js";

const SPEC = `meta:
  id: box
  title: Box
  endian: le
  encoding: UTF-8
seq:
  - { id: magic, contents: [0x42, 0x58] }
  - { id: head, type: header }
  - { id: len, type: u2 }
  - { id: kind, type: u1, enum: kinds, valid: { any-of: [kinds::text, kinds::pair] } }
  - { size: 1 }
  - id: body
    size: len
    type:
      switch-on: kind
      cases: { "kinds::text": label(len), "kinds::pair": couple }
  - { id: trailer, size: 16, if: head.version > 1 and head.is_long }
instances:
  total: { value: len + sizeof<header> }
  twice: { value: total * 2 }
types:
  header:
    seq:
      - { id: version, type: u1, valid: { min: 1, max: 3 }, doc: The version. }
      - { id: is_long, type: b1 }
      - { id: spare, type: b7 }
  label:
    params: [{ id: width, type: u2 }]
    seq: [{ id: chars, type: str, size: width, if: _parent.len > 0 }]
  couple:
    seq:
      - { id: len, type: u4 }
      - { id: items, type: item, repeat: until, repeat-until: _.stop == 0 }
    instances:
      first_stop: { value: "items[0].stop + items.last.stop + len" }
    types:
      item: { seq: [{ id: stop, type: u1 }] }
enums:
  kinds: { 1: text, 2: pair, 3: unused }
`;

const diff = (edits) => diffFiles({ "box.ksy": SPEC }, { "box.ksy": edited(SPEC, edits) });
const cases = (table) =>
  test.each(table)("%s", async (_, edits, ...lines) => expect(linesOf(await diff(edits))).toEqual(lines));

describe("the same meaning is no change", () => {
  cases([
    ["reordered keys", { "id: len, type: u2": "type: u2, id: len", "1: text, 2: pair": "2: pair, 1: text" }],
    [
      "reordered cases",
      {
        '"kinds::text": label(len), "kinds::pair": couple':
          '"kinds::pair": couple, "kinds::text": label(len)',
      },
    ],
    [
      "another base",
      { "size: 16": "size: 0x10", "version > 1": "version > 0b1", "3: unused": "0x3: unused" },
    ],
    ["a comment and CRLF", { "\nseq:": "\n# Note\nseq:", "\n": "\r\n" }],
    ["contents as text", { "[0x42, 0x58]": "BX" }],
    ["contents as a check", { "contents: [0x42, 0x58]": "size: 2, valid: '[66, 88]'" }],
    [
      "a spelled-out default",
      { "len, type: u2": "len, type: u2le", "type: str,": "type: str, encoding: UTF-8," },
    ],
    [
      "a default that nothing follows",
      { "endian: le": "endian: be", "len, type: u2": "len, type: u2le", u4: "u4le" },
    ],
    ["another spelling of an encoding", { "UTF-8": "utf-8" }],
    ["brackets and spaces", { "total * 2": "(total)*2" }],
    ["swapped operands", { "total * 2": "2 * total", "head.version > 1": "1 < head.version" }],
    ["constant arithmetic", { "size: 16": "size: 4 * 4" }],
    ["a comparison with true", { "and head.is_long": "and head.is_long == true" }],
    ["sizeof for its value", { "sizeof<header>": "2", "size: 16": "size: sizeof<u8> * head._sizeof" }],
    ["another way to one field", { "_parent.len": "_root.len", "size: len": "size: _root.len" }],
    ["a qualified name", { "type: item": "type: 'couple::item'" }],
    ["a member as a map", { "3: unused": "3: { id: unused }" }],
    ["a doc as a block", { "doc: The version.": 'doc: "The version.\\n"' }],
  ]);
});

describe("a rename is one change", () => {
  cases([
    [
      "a field, but not its namesake",
      {
        "id: len, type: u2": "id: len_body, type: u2",
        "size: len": "size: len_body",
        "(len)": "(len_body)",
        "value: len": "value: len_body",
        "_parent.len": "_parent.len_body",
      },
      "breaking: field `len` renamed to `len_body`",
    ],
    [
      "a field reached through arrays",
      { ".stop": ".end", "id: stop": "id: end" },
      "breaking: field `couple::item.stop` renamed to `end`",
    ],
    ["a param", { width: "count" }, "breaking: param `label.width` renamed to `count`"],
    ["an instance", { total: "sum" }, "breaking: instance `total` renamed to `sum`"],
    [
      "instances that use each other",
      { total: "sum", twice: "double" },
      "breaking: instance `total` renamed to `sum`",
      "breaking: instance `twice` renamed to `double`",
    ],
    ["a type", { header: "intro" }, "breaking: type `header` renamed to `intro`"],
    ["a type with types inside", { couple: "duo" }, "breaking: type `couple` renamed to `duo`"],
    [
      "a type with its field",
      { header: "intro", head: "start" },
      "breaking: type `header` renamed to `intro`",
      "breaking: field `head` renamed to `start`",
    ],
    ["an enum", { kinds: "sorts" }, "breaking: enum `kinds` renamed to `sorts`"],
    ["a member", { pair: "both" }, "breaking: enum member `kinds::pair` renamed to `both`"],
    ["a format", { "id: box": "id: crate" }, "breaking: format `box` renamed to `crate`"],
    [
      "a name for a field without one",
      { "{ size: 1 }": "{ id: gap, size: 1 }" },
      "compatible: field `_unnamed4` renamed to `gap`",
    ],
    [
      "a type that moves out",
      { "    types:\n      item:": "  item:" },
      "breaking: type `couple::item` moved to `item`",
    ],
    [
      "a rename does not hide a new type",
      { "id: spare, type: b7": "id: spare_bits, type: b15" },
      "breaking: field `header.spare` renamed to `spare_bits`",
      expect.stringMatching(
        /^breaking: field `header.spare_bits`: type changed from `b7` to `b15`; offsets shift: `len` 4 → 5/,
      ),
    ],
  ]);
});

describe("breaking changes", () => {
  cases([
    [
      "a wider field",
      { "len, type: u2": "len, type: u4" },
      "breaking: field `len`: type changed from `u2le` to `u4le`; offsets shift: `kind` 6 → 8, `_unnamed4` 7 → 9, `body` 8 → 10",
    ],
    [
      "a flipped default",
      { "endian: le": "endian: be" },
      "breaking: format `box`: default endianness changed from `le` to `be`, which affects `len`, `couple.len`",
    ],
    [
      "a new inner default",
      { "  couple:\n": "  couple:\n    meta: { endian: be }\n" },
      "breaking: type `couple`: default endianness changed from `le` to `be`, which affects `couple.len`",
    ],
    [
      "a bit order",
      { "  endian: le": "  endian: le\n  bit-endian: le" },
      expect.stringContaining(
        "default bit endianness changed from `be` to `le`, which affects `header.is_long`",
      ),
    ],
    [
      "an encoding",
      { "UTF-8": "ASCII" },
      expect.stringContaining("default encoding changed from `UTF-8` to `ASCII`"),
    ],
    [
      "a field in the middle",
      { "  - { id: kind,": "  - { id: flags, type: u1 }\n  - { id: kind," },
      "breaking: field `flags` added at offset 6; offsets shift: `kind` 6 → 7, `_unnamed5` 7 → 8, `body` 8 → 9",
    ],
    [
      "a field at the end, which refuses shorter data",
      { "\ninstances:": "\n  - { id: crc, type: u4 }\ninstances:" },
      "breaking: field `crc` added",
    ],
    [
      "a removed field",
      { "  - { size: 1 }\n": "" },
      "breaking: field `_unnamed4` removed; offsets shift: `body` 8 → 7",
    ],
    [
      "an unrelated field in its place",
      { "id: spare, type: b7": "id: mode, type: b3" },
      "breaking: field `header.spare` removed",
      "breaking: field `header.mode` added at offset 1:1",
    ],
    [
      "swapped fields",
      {
        "      - { id: is_long, type: b1 }\n": "",
        "type: b7 }\n": "type: b7 }\n      - { id: is_long, type: b1 }\n",
      },
      "breaking: field `header.is_long` moved from `seq` item 2 (offset 1) to `seq` item 3 (offset 1:7); offsets shift: `spare` 1:1 → 1",
    ],
    ["a size", { "size: 16": "size: 17" }, "breaking: field `trailer`: `size` changed from `16` to `17`"],
    [
      "another field in an expression",
      { "size: len": "size: head.version" },
      "breaking: field `body`: `size` changed from `len` to `head.version`",
    ],
    [
      "the order of a difference",
      { "total * 2": "2 - total" },
      "breaking: instance `twice`: `value` changed from `total * 2` to `2 - total`",
    ],
    [
      "a repetition",
      { "until, repeat-until: _.stop == 0": "eos" },
      "breaking: field `couple.items`: `repeat` changed from `until` to `eos`",
    ],
    [
      "a signature",
      { "0x58": "0x59" },
      "breaking: field `magic`: `contents` changed from `[0x42, 0x58]` to `[0x42, 0x59]`",
    ],
    [
      "a tighter check",
      { "max: 3": "max: 2" },
      "breaking: field `header.version`: `valid` changed from `min: 1, max: 3` to `min: 1, max: 2`",
    ],
    [
      "a new case",
      { ": couple }": ": couple, _: header }" },
      "breaking: field `body`: the default case added (`header`)",
    ],
    [
      "an argument",
      { "label(len)": "label(4)" },
      "breaking: field `body`: case `kinds::text` changed from `label(len)` to `label(4)`",
    ],
    [
      "a member's value",
      { "3: unused": "4: unused" },
      "breaking: enum member `kinds::unused`: value changed from `3` to `4`",
    ],
    ["a removed member", { ", 3: unused": "" }, "breaking: enum member `kinds::unused` (3) removed"],
    ["a removed instance", { "  twice: { value: total * 2 }\n": "" }, "breaking: instance `twice` removed"],
    [
      "a removed type, without its parts",
      { ', "kinds::pair": couple': "", [/ {2}couple:\n[^]*(?=enums:)/.exec(SPEC)[0]]: "" },
      "breaking: type `couple` removed",
      "breaking: field `body`: case `kinds::pair` removed (was `couple`)",
    ],
    [
      "ks-debug",
      { "  title": "  ks-debug: true\n  title" },
      expect.stringMatching(/^breaking: .*`ks-debug` turned on/),
    ],
  ]);

  test("joined strings keep their order", async () => {
    const spec = (value) => ({
      "a.ksy": `meta: { id: a }\ninstances: { x: { value: '"x"' }, y: { value: '${value}' } }`,
    });
    expect(linesOf(await diffFiles(spec('x + "y"'), spec('"y" + x')))).toHaveLength(1);
  });

  test("a named constant stands for its value, and shifts offsets when it changes", async () => {
    const spec = (size, value) => ({
      "a.ksy": `meta: { id: a }\nseq: [{ id: x, size: ${size} }, { id: y, type: u1 }]\ninstances: { block: { value: ${value} } }`,
    });
    expect(linesOf(await diffFiles(spec(8, 8), spec("block", 8)))).toEqual([]);
    expect(linesOf(await diffFiles(spec("block", 8), spec("block", 9)))).toEqual([
      "breaking: instance `block`: `value` changed from `8` to `9`; offsets shift: `y` 8 → 9",
    ]);
  });

  test("a change has its place and every shifted offset as data", async () => {
    const [{ changes }] = await diff({ "version, type: u1": "version, type: u2" });
    expect(changes).toMatchObject([
      {
        format: "box",
        path: "box::header.version",
        subject: "field",
        kind: "retyped",
        line: 24,
        anchor: "field-box-header-version",
      },
    ]);
    expect(changes[0].shifts).toContainEqual({ field: "is_long", oldOffsetBits: 8, newOffsetBits: 16 });
    expect(changes[0].shifts).toContainEqual({ field: "body", oldOffsetBits: 64, newOffsetBits: 72 });
  });
});

describe("compatible changes and docs", () => {
  cases([
    ["a member", { "3: unused": "3: unused, 4: more" }, "compatible: enum member `kinds::more` (4) added"],
    [
      "an instance",
      { "\ninstances:": "\ninstances:\n  peek: { pos: 0, type: u1 }" },
      "compatible: instance `peek` added",
    ],
    [
      "a type, without its parts",
      { "\ntypes:": "\ntypes:\n  extra: { types: { inner: {} }, enums: { e: { 0: a } } }" },
      "compatible: type `extra` added",
    ],
    [
      "the rest of the stream",
      { "\ninstances:": "\n  - { id: rest, size-eos: true }\ninstances:" },
      "compatible: field `rest` added",
    ],
    ["a wider range", { "max: 3": "max: 4" }, expect.stringMatching(/^compatible: .*which accepts more$/)],
    [
      "one more value",
      { "kinds::pair] }": "kinds::pair, kinds::unused] }" },
      expect.stringMatching(/^compatible: /),
    ],
    [
      "an unchecked signature",
      { "contents: [0x42, 0x58]": "size: 2" },
      expect.stringMatching(/^compatible: .*`contents` removed/),
    ],
    [
      "a doc",
      { "The version.": "Its version., doc-ref: RFC 1" },
      "docs: field `header.version`: `doc` changed, `doc-ref` added",
    ],
    [
      "a member's doc",
      { "3: unused": "3: { id: unused, doc: Never. }" },
      "docs: enum member `kinds::unused`: `doc` added",
    ],
    [
      "meta",
      { "title: Box": "title: Crate\n  xref: { rfc: 1 }" },
      "docs: format `box`: `meta/title` changed from `Box` to `Crate`",
      "docs: format `box`: `meta/xref/rfc` added (`1`)",
    ],
  ]);

  test.each([
    ["u2", "compatible"],
    ["u4", "breaking"],
  ])("a last field of %s in a 3-byte stream is %s", async (type, impact) => {
    const spec = (more) => ({
      "a.ksy": `meta: { id: a, endian: le }\nseq: [{ id: x, type: t, size: 3 }]\ntypes: { t: { seq: [{ id: y, type: u1 }${more}] } }`,
    });
    expect(linesOf(await diffFiles(spec(""), spec(`, { id: z, type: ${type} }`)))).toEqual([
      `${impact}: field \`t.z\` added at offset 1`,
    ]);
  });
});

test.each([
  ["code", "a rename", { total: "sum" }],
  [
    "code",
    "an enum on a number",
    { "id: stop, type: u1": "id: stop, type: u1, enum: kinds", ".stop": ".stop.to_i" },
  ],
  ["code", "a removed member", { ", 3: unused": "" }],
  ["code", "a param's type", { "width, type: u2": "width, type: u4" }],
  ["code", "a higher ks-version", { "  title": "  ks-version: '0.11'\n  title" }],
  ["compatible", "a ks-version that it needed", { "  title": "  ks-version: '0.9'\n  title" }],
  ["data", "a byte order", { "len, type: u2": "len, type: u2be" }],
  ["data", "a default byte order", { "endian: le": "endian: be" }],
  ["data", "an encoding", { "type: str,": "type: str, encoding: ASCII," }],
  ["data", "a wider bit field", { b7: "b15" }],
  ["data", "a size", { "size: 16": "size: 17" }],
  ["data", "a condition", { "version > 1": "version > 2" }],
  ["data", "a tighter check", { "max: 3": "max: 2" }],
  ["data", "an argument", { "label(len)": "label(4)" }],
  ["data", "a new field", { "  - { size: 1 }": "  - { size: 1 }\n  - { id: more, size: 1 }" }],
  ["data", "a removed field without a name", { "  - { size: 1 }\n": "" }],
  ["data", "a member's value", { "3: unused": "4: unused" }],
  ["code data", "a wider number", { "len, type: u2": "len, type: u4" }],
  ["code data", "a removed field", { "      - { id: spare, type: b7 }\n": "" }],
  ["code data", "a list for one value", { "size: 16": "size: 16, repeat: eos" }],
  ["code data", "a float for an integer", { "total * 2": "total * 2.5" }],
])("%s is the verdict on %s", async (expected, _, edits) => {
  const lines = breaksIn(await diff(edits)).filter((line) => !line.includes("to_i"));
  expect(lines.map((line) => line.split(":")[0])).toEqual([expected]);
});

const between = async (old, current) =>
  breaksIn(
    await diffFiles(...[old, current].map((body) => ({ "a.ksy": `meta: { id: a, endian: le }\n${body}` }))),
  );

test("the name of a helper is no part of the code's interface, once it is marked", async () => {
  const spec = (id, mark) => `seq: [{ id: ${id}, type: u1, -internal: ${mark} }]`;
  expect(await between(spec("raw", true), spec("bits", true))).toEqual([
    "compatible: field `raw` renamed to `bits`",
  ]);
  expect(await between(spec("raw", false), spec("bits", true))).toContain(
    "code: field `raw` renamed to `bits`",
  );
});

test("a member that `in-enum` demanded takes data with it", async () => {
  const spec = (more) =>
    `seq: [{ id: x, type: u1, enum: e, valid: { in-enum: true } }]\nenums: { e: { 0: a${more} } }`;
  expect(await between(spec(", 1: b"), spec(""))).toEqual(["code data: enum member `e::b` (1) removed"]);
});

test.each([
  ["", ""],
  [", value: 'ser.as<a>'", "code: instance `t.kind` removed"],
])("a param that is renamed and retyped stays one param %s", async (instance, more) => {
  const old = `types: { t: { params: [{ id: ser, type: struct }], instances: { ${instance && `kind: { doc: x${instance} }`} } } }`;
  expect(await between(old, "types: { t: { params: [{ id: kind, type: a }] } }")).toEqual([
    ...(more ? [more] : []),
    "code: param `t.ser` renamed to `kind`",
    "code: param `t.kind`: type changed from `struct` to `a`",
  ]);
});

describe("a field that changes its type", () => {
  const [M, V, W] = ["m", "v", "w"].map((id) => `{ id: ${id}, type: u2 }`);
  const HEAD = "{ id: head, type: t }";
  const spec = (outer, inner) => `seq: [${outer}]${inner ? `\ntypes: { t: { seq: [${inner}] } }` : ""}`;

  test.each([
    ["into its parent", [[HEAD, W], [M, V]], [[M, HEAD, W], [V]], ["code: field `t.m` moved to `m`"]],
    ["into a child", [[HEAD, V, W], [M]], [[HEAD, W], [M, V]], ["code: field `v` moved to `t.v`"]],
    [
      "into a new type",
      [[M, W]],
      [[HEAD, W], [M]],
      ["code: field `m` moved to `t.m`", "compatible: type `t` added", "compatible: field `head` added at offset 0"],
    ],
    [
      "past another field",
      [[HEAD, W], [M, V]],
      [[HEAD, W, M], [V]],
      ["code data: field `t.m` moved to `m`; offsets shift: `w` 4 → 2, `t.v` 2 → 0"],
    ],
  ])("%s", async (_, old, current, expected) => {
    expect(await between(spec(...old), spec(...current))).toEqual(expected);
  }); // prettier-ignore

  test("shifts no offset where it leaves each case of a switch", async () => {
    const body = (inner) =>
      `{ id: body, type: { switch-on: 1, cases: { 1: t, _: u } } }]\ntypes: { t: { seq: [${inner}${V}] }, u: { seq: [${inner}${W}] } }`;
    const lines = await between(`seq: [${body(`${M}, `)}`, `seq: [${M}, ${body("")}`);
    expect(lines).toHaveLength(3);
    expect(lines.join()).not.toContain("offsets shift");
  });
});

test.each([
  ["with spaces", " + "],
  ["without spaces", "+"],
])("a long expression %s shows each place where it differs", async (_, plus) => {
  const terms = Array.from({ length: 90 }, (_, index) => `x*${index + 100}`).join(plus);
  const spec = (value) => `seq: [{ id: x, type: u1 }]\ninstances: { y: { value: "${value}" } }`;
  const [line] = await between(spec(terms), spec(`(${terms.replace("140", "777").replace("188", "999")})`));
  expect(line).toMatch(/from `x\*100.*….*x\*140.*….*x\*188.*` to `\(x\*100.*….*x\*777.*….*x\*999.*\)`$/);
  expect(line.length).toBeLessThan(400);
});

test("an expression that a rename leaves behind is not said to change into itself", async () => {
  const spec = (id) => `seq: [{ id: ${id}, type: u1 }, { id: body, size: len }]`;
  expect(await between(spec("len"), spec("len_body"))).toContain(
    "data: field `body`: `size` is still `len`, but a name in it now means something else",
  );
});
