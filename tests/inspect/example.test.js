import { describe, expect, test } from "vitest";
import { examplesOf } from "../../scripts/inspect/example/index.ts";
import { coverageLines } from "../../scripts/inspect/example/report.ts";
import { sampleReader } from "../../scripts/inspect/node/samples.ts";
import { precompileFiles, spec } from "../support/specs.js";

function invent(body, options) {
  const { compiled, problems } = precompileFiles({
    "main.ksy": spec("main", `  endian: le\n  encoding: UTF-8\n${body}`),
  });
  if (!compiled) throw new Error(JSON.stringify(problems));
  const examples = examplesOf(compiled, options);
  const reader = sampleReader(compiled, { isGenerated: true });
  const readings = examples.files.map((bytes) => reader.read(bytes));
  expect(readings.flatMap(({ failures }) => failures)).toEqual([]);
  return { ...examples, values: readings.map(({ value }) => value) };
}

const RECORDS = `seq:
  - { id: magic, contents: REC }
  - { id: records, type: record, repeat: until, repeat-until: _.kind == kinds::end }
types:
  record:
    seq:
      - { id: kind, type: u1, enum: kinds }
      - { id: words, type: u2 }
      - id: body
        size: words * 4 - 8
        type: { switch-on: kind, cases: { "kinds::note": note, "kinds::point": point } }
  note: { seq: [{ id: title, type: strz }] }
  point:
    seq:
      - { id: has_z, type: b1 }
      - { id: x, type: s4 }
      - { id: z, type: u8, if: has_z }
enums: { kinds: { 1: note, 2: point, 9: end } }
`;

describe("a format is satisfied and wholly reached where it has", () => {
  test.each(
    Object.entries({
      "records that end at a mark": RECORDS,
      "a count that is a product":
        "seq: [{ id: w, type: u1 }, { id: h, type: u1 }, { id: cells, type: u2, repeat: expr, repeat-expr: w * h }]",
      "one size for two fields":
        "seq: [{ id: n, type: u1 }, { id: a, size: n }, { id: b, size: n, type: t }]\ntypes: { t: { seq: [{ id: v, type: u8 }] } }",
      "a size in decimal text":
        "seq: [{ id: n, type: str, size: 3 }, { id: b, size: n.to_i, type: t }]\ntypes: { t: { seq: [{ id: v, size: 12 }] } }",
      "a size made of bytes":
        "seq: [{ id: a, type: u1 }, { id: b, type: u1 }, { id: c, size: (a << 8) | b, type: t }]\ntypes: { t: { seq: [{ id: v, size: 300 }] } }",
      "checks that depend on other fields":
        "seq: [{ id: a, type: u2, valid: { min: 500 } }, { id: b, type: u2, valid: { expr: _ == a + 7 } }, { id: c, type: strz, valid: { any-of: ['\"long one\"', '\"b\"'] } }]",
      "a switch on text of any length":
        "seq: [{ id: n, type: u1 }, { id: k, type: str, size: n }, { id: v, type: { switch-on: k, cases: { '\"first\"': u1, '\"x\"': u4 } } }]",
      "a footer that points back":
        "seq: [{ id: magic, contents: HEAD }]\ninstances: { ofs: { pos: _io.size - 4, type: u4 }, tag: { pos: ofs, contents: BODY } }",
      "a list linked by offsets":
        "seq: [{ id: first, type: node }]\ntypes: { node: { seq: [{ id: ofs, type: u2 }], instances: { next: { pos: ofs, type: node, if: ofs != 0 } } } }",
      "a structure that always leads on":
        "seq: [{ id: first, type: node }]\ntypes: { node: { seq: [{ id: ofs, type: u2 }], instances: { next: { pos: ofs, type: node } } } }",
      "a table of names":
        "seq: [{ id: n, type: u1 }, { id: names, size: n, type: t }, { id: ofs, type: u1 }]\ntypes: { t: { seq: [{ id: all, size-eos: true }] } }\ninstances: { name: { io: names._io, pos: ofs, contents: abc } }",
      "an index that is cast":
        "seq: [{ id: pool, type: e, repeat: expr, repeat-expr: 3 }, { id: i, type: u1 }]\ninstances: { v: { value: 'pool[i].body.as<b>.v' } }\ntypes: { e: { seq: [{ id: k, type: u1 }, { id: body, type: { switch-on: k, cases: { 1: a, 2: b } } }] }, a: {}, b: { seq: [{ id: v, type: u4 }] } }",
      "processed streams":
        "seq: [{ id: n, type: u1 }, { id: key, type: u1 }, { id: a, size: n, process: zlib, type: t }, { id: b, size: 3, process: xor(key), type: t }, { id: c, size-eos: true, process: rol(3), type: t }]\ntypes: { t: { seq: [{ id: tag, contents: abc }] } }",
      "items that must fill a fixed size":
        "seq: [{ id: page, size: 61, type: p }]\ntypes: { p: { seq: [{ id: items, type: t, repeat: eos }] }, t: { seq: [{ id: n, type: u1 }, { id: d, size: n }, { id: end, contents: [7, 7] }] } }",
      "wide text and a divisor":
        "seq: [{ id: n, type: u1 }, { id: s, type: str, size: n, encoding: UTF-16BE }, { id: d, type: u1 }]\ninstances: { q: { value: 100 / d } }",
      "a chosen byte order":
        "seq: [{ id: mark, size: 1 }, { id: b, type: t }]\ntypes: { t: { meta: { endian: { switch-on: _parent.mark, cases: { '[1]': le, '[2]': be } } }, seq: [{ id: v, type: u2, valid: 258 }] } }",
    }),
  )("%s", (_, body) => {
    const { files, goals } = invent(body);
    expect(files.length).toBeGreaterThan(0);
    expect(goals.filter(({ isReached }) => !isReached)).toEqual([]);
  });
});

test("the first file is small and plain, and later ones put integers at their edges", () => {
  const { values, files } = invent(
    "seq: [{ id: a, type: u4 }, { id: b, type: s8 }, { id: title, type: strz }]",
    { count: 30 },
  );
  expect(files).toHaveLength(30);
  expect(values[0]).toEqual({
    a: expect.toSatisfy((a) => a < 10),
    b: expect.toSatisfy((b) => b >= 0 && b < 10),
    title: "title",
  });
  expect(values.map(({ a }) => a)).toEqual(expect.arrayContaining([0, 2 ** 32 - 1]));
  expect(values.map(({ b }) => b)).toEqual(expect.arrayContaining([-(2n ** 63n), 2n ** 63n - 1n]));
  expect(invent(RECORDS).values[0].records).toHaveLength(1);
});

test("bytes that are read again as text are valid in its encoding", () => {
  const again = "instances: { text: { pos: 0, size: 4, type: str, encoding: ASCII } }";
  const { values } = invent(`seq: [{ id: number, type: u4 }]\n${again}`);
  expect(values.length).toBeGreaterThan(0);
  for (const { text } of values) expect(text).toMatch(/^[\0-\x7f]{4}$/);
});

test("the seed decides the bytes", () => {
  const filesOf = (seed) => invent(RECORDS, { seed }).files;
  expect(filesOf(5)).toEqual(filesOf(5));
  expect(filesOf(5)).not.toEqual(filesOf(6));
});

test("top-level params get plausible values, or the given ones", () => {
  const body = "params: [{ id: n, type: u1 }]\nseq: [{ id: data, size: n }]";
  expect(invent(body)).toMatchObject({
    params: [["n", "1"]],
    files: expect.toSatisfy((all) => all[0].length === 1),
  });
  const { compiled } = precompileFiles({ "main.ksy": spec("main", body) });
  expect(examplesOf(compiled, { params: new Map([["n", "5"]]) }).files[0]).toHaveLength(5);
});

test("what cannot be reached is named", () => {
  const examples = invent(
    "seq: [{ id: a, type: u1 }, { id: b, type: t, if: a > 300 }]\ntypes: { t: { seq: [{ id: v, type: u1 }] } }",
  );
  expect(coverageLines(examples)).toEqual([
    "reached 1 of 2 types, 1 of 3 fields, 1 of 1 false condition",
    "not reached: the field `main.b`",
    "not reached: the type `main::t`",
  ]);
});

test.each([
  ["seq: [{ id: a, type: u1, valid: { min: 300 } }]", /`a`: no value was found that meets its `valid`/],
  [
    "seq: [{ id: box, size: 2, type: t }]\ntypes: { t: { seq: [{ id: v, type: u4 }] } }",
    /`box.v`: it does not fit/,
  ],
  ["seq: [{ id: a, type: main }]", /`a\.a.*`: it always holds/],
  ["seq: [{ id: a, size: 1000000000 }]", /`a`: its size cannot be/],
  ["seq: [{ id: a, type: u1, repeat: expr, repeat-expr: 1000000 }]", /`a\[\d+\]`: it takes too many steps/],
  ["seq: [{ id: a, size: 0, repeat: until, repeat-until: 'false' }]", /`a\[\d+\]`: it takes too many steps/],
])("a format that cannot be satisfied gets a sentence: %s", (body, sentence) => {
  expect(invent(body)).toMatchObject({ files: [], obstacle: expect.stringMatching(sentence) });
});
