import { describe, expect, test } from "vitest";
import { parseParams } from "../../scripts/inspect/params.ts";
import { dumpOf, hex, programOf, valueOf } from "../support/dump.js";

describe("a field of known size that needs a user's code", () => {
  const OPAQUE = "  ks-opaque-types: true\n";

  test.each([
    ["size: 2, type: outside", "01 02"],
    ["size: 2, process: acme.unpack", "01 02"],
    ["size: 2, process: acme.unpack, type: pair", "01 02"],
    ["size: 1, type: outside, repeat: expr, repeat-expr: 2", ["01", "02"]],
    ["size: 2, type: { switch-on: 1, cases: { 1: outside, 2: pair } }", "01 02"],
  ])("{ %s } gives its raw bytes, and reading goes on", (keys, raw) => {
    const body = `${OPAQUE}seq: [{ id: x, ${keys} }, { id: after, type: u1 }]\ntypes: { pair: { seq: [{ type: u2 }] } }`;
    expect(valueOf(body, "01 02 07")).toEqual({ x: raw, after: 7 });
  });

  test.each([
    ["type: outside", "x.length.as<u1>", "opaque type `outside`"],
    ["process: acme.unpack", "x.length", "custom process `acme.unpack`"],
    ["process: acme.unpack", "x[0]", "custom process `acme.unpack`"],
  ])("with { %s }, the expression %s fails instead of using the raw bytes", (keys, expression, need) => {
    const program = programOf(
      `${OPAQUE}seq: [{ id: x, size: 2, ${keys} }]\ninstances: { y: { value: "${expression}" } }`,
    );
    expect(dumpOf(program, hex("01 02")).value).toMatchObject({
      x: "01 02",
      y: { $error: { kind: "unsupported", reason: expect.stringContaining(need) } },
    });
  });
});

describe("top-level params", () => {
  const program = programOf(`params:
  - { id: n, type: s1 }
  - { id: big, type: u8 }
  - { id: kind, type: u1, enum: kinds }
  - { id: is_on, type: bool }
  - { id: key }
  - { id: sizes, type: "u2[]" }
seq: [{ id: body, size: "sizes[1]", if: is_on and kind == kinds::cat }]
enums: { kinds: { 7: cat } }`);
  const good = {
    n: "-0x80",
    big: "18446744073709551615",
    kind: "cat",
    is_on: "true",
    key: "0a ff",
    sizes: "1, 2",
  };
  const parse = (changed) =>
    parseParams(program.schema.params, new Map(Object.entries({ ...good, ...changed })));

  test("are read from text, exactly", () => {
    expect(dumpOf(program, hex("01 02 03"), { params: parse({}) }).value).toEqual({
      n: -128,
      big: 2n ** 64n - 1n,
      kind: { name: "cat", value: 7 },
      is_on: true,
      key: "0a ff",
      sizes: [1, 2],
      body: "01 02",
    });
  });

  test.each([
    [{ n: "128" }, '`n` takes an integer from -128 to 127, not "128"'],
    [{ n: "" }, "`n` takes an integer"],
    [{ kind: "dog" }, "such as cat"],
    [{ is_on: "1" }, "true or false"],
    [{ key: "abc" }, "bytes in hex"],
    [{ sizes: "1,,2" }, "a list with commas"],
  ])("%j is refused", (changed, message) => expect(() => parse(changed)).toThrow(message));
});
