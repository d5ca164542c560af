import { deflateSync } from "node:zlib";
import { readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeFailure } from "../../scripts/inspect/failure.ts";
import { needsOf } from "../../scripts/inspect/needs.ts";
import { sampleReader } from "../../scripts/inspect/node/samples.ts";
import { limits } from "../../scripts/limits.ts";
import { dumpOf, hex, programFrom, programOf } from "../support/dump.js";
import { projectRoot } from "../support/project.js";
import { precompileFiles, spec } from "../support/specs.js";

const dump = (body, bytes, options) =>
  dumpOf(programOf(body), typeof bytes === "string" ? hex(bytes) : bytes, options);
const lines = ({ failures }) => failures.map(describeFailure);

describe("a wrong file", () => {
  test("gives what was read, then the field, the offset and the reason", () => {
    const body = `
seq:
  - { id: pairs, type: pair, repeat: eos }
  - { id: never, type: u1 }
types:
  pair:
    seq: [{ id: a, type: u1 }, { id: b, type: u2 }]`;
    const { value, failures } = dump(body, "01 0200 03 04");
    const failure = {
      kind: "end-of-stream",
      field: "pairs[1].b",
      offset: 4,
      reason: "requested 2 bytes, but only 1 bytes available",
    };
    expect(failures).toEqual([failure]);
    expect(value).toEqual({
      pairs: [
        { a: 1, b: 2 },
        { a: 3, b: { $error: failure } },
      ],
    });
  });

  test.each([
    ["{ id: x, contents: [1, 2] }", "`x` at offset 1 (0x1): expected 01 02, found 05 06"],
    [
      "{ id: x, type: u1, repeat: eos, valid: { max: 5 } }",
      "`x[1]` at offset 2 (0x2): expected at most 5, found 6",
    ],
    ["{ id: x, size: n - 5 }", "`x` at offset 1 (0x1): the size is -1"],
    [
      "{ id: x, size: 0x1_0000_0001 }",
      "`x` at offset 1 (0x1): requested 4294967297 bytes, but only 2 bytes available",
    ],
    ["{ id: x, size: 1 / (n - 4) }", "`x` at offset 1 (0x1): an expression divides by zero"],
    [
      "{ id: y, type: u1, if: false }, { id: x, type: u1, if: y + 1 > 0 }",
      "`x` at offset 1 (0x1): an expression uses a field or item that is absent",
    ],
    ["{ id: x, terminator: 0 }", "`x` at offset 1 (0x1): the stream ends before the terminator 00"],
    [
      "{ id: y, type: b12 }, { id: x, type: b5 }",
      "`x` at offset 2 (0x2): requested 1 bytes, but only 0 bytes available",
    ],
    [
      "{ id: x, size: 2, process: zlib }",
      "`x` at offset 1 (0x1): the bytes are not valid zlib data (incorrect header check)",
    ],
  ])("%s", (fields, line) => {
    expect(lines(dump(`seq: [{ id: n, type: u1 }, ${fields}]`, "04 05 06"))).toEqual([line]);
  });

  test("has offsets in the file for substreams, and in the data for what was unpacked", () => {
    const nested = (extra) => `
seq: [{ id: skip, size: 3 }, { id: box, size-eos: true, type: box, ${extra} }]
types:
  box:
    seq: [{ id: a, type: u1 }, { id: b, type: u4 }]`;
    expect(dump(nested("pad-right: 0"), "000000 01 02 00").failures).toMatchObject([
      { field: "box.b", offset: 4 },
    ]);
    expect(
      lines(dump(nested("process: zlib"), Buffer.concat([hex("000000"), deflateSync(hex("0102"))])))[0],
    ).toMatch("`box.b` at offset 1 (0x1) of the zlib data at offset 3 (0x3)");
  });

  test("zlib data must be whole and pass its checksum, but may be followed by padding", () => {
    const program = programOf("seq: [{ id: x, size-eos: true, process: zlib }]");
    const packed = deflateSync(hex("0102"));
    expect(dumpOf(program, Buffer.concat([packed, hex("00 00 ff")])).value).toEqual({ x: "01 02" });
    for (const broken of [
      packed.subarray(0, -5),
      Buffer.concat([packed.subarray(0, -1), hex("ee")]),
      hex(""),
    ])
      expect(dumpOf(program, broken).failures).toMatchObject([{ kind: "data" }]);
  });

  test("a failing instance is reported in place, fails those that use it, and spares the rest", () => {
    const body = `
seq: [{ id: n, type: u1 }]
instances:
  list: { pos: 1, type: u1, repeat: expr, repeat-expr: 3 }
  count: { value: list.size }
  far: { pos: 100, type: u1 }
  here: { value: _io.pos }`;
    const { value, failures } = dump(body, "01 02");
    expect(failures.map(({ field, offset }) => [field, offset])).toEqual([
      ["list[1]", 2],
      ["count", 2],
      ["far", 100],
    ]);
    expect(value).toEqual({
      n: 1,
      list: [2, { $error: failures[0] }],
      count: { $error: failures[1] },
      far: { $error: failures[2] },
      here: 1,
    });
  });

  test("a byte order that no case gives fails the top level", () => {
    const text =
      "meta:\n  id: main\n  endian: { switch-on: _io.size, cases: { 9: le } }\nseq: [{ id: n, type: u2 }]";
    expect(lines(dumpOf(programFrom(precompileFiles({ "main.ksy": text })), hex("0102")))).toEqual([
      "the top level at offset 0 (0x0): no case gives the byte order",
    ]);
  });

  test("any damage to a real file gives JSON, never a throw", () => {
    const read = (name) => readFileSync(path.join(projectRoot, "formats", name));
    const program = programFrom(precompileFiles({ "png.ksy": read("image/png.ksy") }));
    const sample = read("samples/png/indexed.png");
    const anywhere = fc.nat(sample.length - 1);
    const survives = (edits, length) => {
      const damaged = Buffer.from(sample);
      for (const [at, byte] of edits) damaged[at] = byte;
      const { json, value, failureCount } = dumpOf(program, damaged.subarray(0, length));
      expect(value).toHaveProperty("magic");
      expect(json.split('"$error"').length - 1).toBe(failureCount);
    };
    fc.assert(fc.property(fc.array(fc.tuple(anywhere, fc.nat(255)), { maxLength: 3 }), anywhere, survives), {
      seed: 8,
      numRuns: 100,
    });
  });
});

describe("limits", () => {
  const reader = (body) => sampleReader(precompileFiles({ "main.ksy": spec("main", body) }).compiled);
  const limitMet = (body, bytes) => {
    const { failures } = reader(body).check(bytes);
    expect(failures).toMatchObject([{ kind: "limit" }]);
    return failures[0].reason;
  };

  test.each([
    [
      "an absurd count",
      "seq: [{ id: n, type: u4le }, { id: x, size: 0, repeat: expr, repeat-expr: n }]",
      /take no bytes than the limit of 1,000,000/,
    ],
    ["a type that holds itself", "seq: [{ id: x, type: main }]", /deeper than the limit of 1,000/],
    [
      "instances that need each other",
      "instances: { a: { value: 1, if: b > 0 }, b: { pos: a, type: u1 } }\nseq: [{ id: x, size: a }]",
      /deeper than/,
    ],
    [
      "an integer without end",
      "instances: { a: { value: 1 << 1000000000 } }",
      /more bits than the limit of 4,096/,
    ],
    [
      "instances that double at each level",
      `instances: { top: { pos: 0, type: level(24) } }
types:
  level:
    params: [{ id: n, type: u1 }]
    instances: { a: { pos: 0, type: level(n - 1), if: n > 0 }, b: { value: a } }`,
      /more values than the limit of 2,000,/,
    ],
  ])("%s", (_, body, reason) => expect(limitMet(body, hex("ffffffff"))).toMatch(reason));

  test("a zlib bomb", () => {
    const bomb = deflateSync(Buffer.alloc(limits.processedBytes * 1.25), { level: 1 });
    expect(limitMet("seq: [{ id: x, size-eos: true, process: zlib }]", bomb)).toMatch(
      /larger than the limit of \d+ MiB/,
    );
  });

  const many = "seq: [{ id: x, type: u1, repeat: eos }]";
  test.each([
    [{ seconds: -1 }, /took longer/],
    [{ maxValues: 5000 }, /more values than the limit of 5,000/],
    [{ isMemoryLow: () => true }, /memory/],
  ])("the output stays valid JSON at %o", (options, reason) => {
    expect(dump(many, new Uint8Array(100_000), options).json).toMatch(reason);
    expect(() => dump(many, new Uint8Array(100_000), options).value).not.toThrow();
  });

  test("can be lifted", () => {
    expect(
      dump(many, new Uint8Array(9000), { seconds: -1, maxValues: 5000, isUnlimited: true }).failures,
    ).toEqual([]);
  });
});

describe("a format that needs a host program says so", () => {
  const compile = (body) => precompileFiles({ "main.ksy": spec("main", body) }).compiled;

  test("params", () => {
    expect(sampleReader(compile("params: [{ id: width, type: u1 }]")).obstacle).toMatch(
      "needs params (`width`)",
    );
  });

  test("an opaque type of unknown size", () => {
    const compiled = compile("  ks-opaque-types: true\nseq: [{ id: n, type: u1 }, { id: x, type: secret }]");
    expect(needsOf(compiled.formats).gaps).toEqual([expect.stringMatching("opaque type.*secret")]);
    expect(sampleReader(compiled).read(hex("0102")).value).toMatchObject({
      n: 1,
      x: { $error: { kind: "unsupported", offset: 1, reason: expect.stringContaining("opaque type") } },
    });
  });
});
