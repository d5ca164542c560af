import { deflateSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { decodeString } from "../../scripts/inspect/runtime/text.ts";
import { dumpOf, hex, programOf, valueOf } from "../support/dump.js";

describe("the JSON of a file", () => {
  const program = programOf(`
seq:
  - { id: the_pet, type: u1, enum: animal }
  - { id: others, type: u1, enum: animal, repeat: expr, repeat-expr: 2 }
  - { id: raw, size: 2 }
  - { id: absent, type: u1, if: false }
  - { type: b1 }
  - { id: none, type: u1, repeat: eos }
instances:
  is_cat: { value: the_pet == animal::cat }
  again: { pos: 3, type: u2 }
enums:
  animal: { 7: cat }`);
  const bytes = hex("07 07 09 0a ff 80");

  test("has the spec's own ids, named enums, hex bytes and instances", () => {
    expect(dumpOf(program, bytes).json).toBe(
      '{"the_pet":{"name":"cat","value":7},"others":[{"name":"cat","value":7},{"name":null,"value":9}],' +
        '"raw":"0a ff","absent":null,"_unnamed4":true,"none":[],"is_cat":true,"again":65290}\n',
    );
  });

  test("is indented as JSON.stringify would", () => {
    const { json, value } = dumpOf(program, bytes, { isPretty: true });
    expect(json).toBe(`${JSON.stringify(value, null, 2)}\n`);
  });

  test("comes in bounded chunks, even within one value", () => {
    const text = '\u0001é"😀\u009b\u202e'.repeat(60_000);
    const body =
      "seq:\n  - { id: text, type: str, size-eos: true, encoding: UTF-8 }\ninstances:\n  raw: { pos: 0, size-eos: true }";
    const { value, json, chunks } = dumpOf(programOf(body), Buffer.from(text));
    expect(value.text === text).toBe(true);
    expect(value.raw.replaceAll(" ", "") === Buffer.from(text).toString("hex")).toBe(true);
    expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(300_000);
    expect(/[\p{Cc}\p{Bidi_Control}]/u.test(json.trim())).toBe(false);
  });

  test("holds floats that JSON lacks as strings", () => {
    const { all } = valueOf(
      "seq:\n  - { id: all, type: f4, repeat: eos }",
      "0000c07f 000080ff 00000080 0000c03f",
    );
    expect(all).toEqual(["NaN", "-Infinity", -0, 1.5]);
  });

  test("ends a cycle in a reference, and writes any other shared value in full", () => {
    const body = `
seq:
  - { id: items, type: item, repeat: expr, repeat-expr: 1 }
instances:
  first: { value: "items[0].n" }
  alias: { value: "items[0]" }
types:
  item:
    seq: [{ id: n, type: u1 }]
    instances:
      top: { value: _root }
      all: { value: _parent.items }`;
    const top = { $ref: "#" };
    expect(valueOf(body, "05")).toEqual({
      items: [{ n: 5, top, all: { $ref: "#/items" } }],
      first: 5,
      alias: { n: 5, top, all: [{ $ref: "#/alias" }] },
    });
  });

  test("ends a loop of offsets in the file in a reference", () => {
    const body = "seq: [{ id: at, type: u1 }]\ninstances:\n  next: { pos: at, type: main }";
    expect(valueOf(body, "01 02 01")).toEqual({
      at: 1,
      next: { at: 2, next: { at: 1, next: { $ref: "#/next" } } },
    });
  });

  test("follows imports and unpacks processed data", () => {
    const body = "  imports: [part]\nseq: [{ id: packed, type: part, size-eos: true, process: zlib }]";
    const part = "meta: { id: part }\nseq: [{ id: masked, size: 2, process: xor(0xff) }]";
    expect(valueOf(body, deflateSync(hex("00 0f")), { "part.ksy": part })).toEqual({
      packed: { masked: "ff f0" },
    });
  });
});

describe("strings", () => {
  const upperHalf = Uint8Array.from({ length: 128 }, (_, i) => 128 + i);
  test.each(["IBM437", "ISO-8859-1", "IBM866"])("%s is decoded as iconv does", (encoding) => {
    expect(decodeString(upperHalf, encoding)).toBe(iconv.decode(Buffer.from(upperHalf), encoding));
  });

  test("windows-1252 is not Latin-1, UTF-32 is known, and a BOM is kept", () => {
    expect(decodeString(hex("80 93"), "windows-1252")).toBe("€“");
    expect(decodeString(hex("0001f600 00000041"), "UTF-32BE")).toBe("😀A");
    expect(decodeString(hex("efbbbf 41"), "UTF-8")).toBe("\ufeffA");
  });

  test("an included terminator is consumed once", () => {
    const body = "seq:\n  - { id: line, terminator: 10, include: true }\n  - { id: next, type: u1 }";
    expect(valueOf(body, "41 0a 07 08")).toEqual({ line: "41 0a", next: 7 });
  });
});

describe("a spec's names and text", () => {
  test("may be those of JavaScript itself, or differ only in spelling", () => {
    const body = `
seq:
  - { id: constructor, type: u1, if: false }
  - { id: value_of, type: u1, if: false }
  - { id: a_1, type: u1 }
  - { id: a1, type: "math(3, 4)" }
  - { id: to_string, type: uint8_array }
instances:
  b_1: { pos: 0, type: u1 }
  b1: { pos: 9, type: u1, if: false }
types:
  uint8_array:
    seq: [{ id: magic, contents: [2] }]
  math:
    params: [{ id: package, type: u1 }, { id: class, type: u1 }]
    instances:
      constructor: { value: class / package }`;
    expect(valueOf(body, "01 02")).toEqual({
      constructor: null,
      value_of: null,
      a_1: 1,
      a1: { package: 3, class: 4, constructor: 1 },
      to_string: { magic: "02" },
      b_1: 1,
      b1: null,
    });
  });

  const run = "globalThis.escaped = 1";
  test.each([
    `x */ ${run} /*`,
    `"); ${run}; ("`,
    `'); ${run}; ('`,
    `\u2028${run}\u2028`,
    `\n${run}\n`,
    `\\"; ${run}//`,
    `\${${run}}`,
    "\nthis._debug.x",
  ])("never becomes code: %j", (text) => {
    const literal = `"${[...text].map((c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`).join("")}"`;
    const described = { doc: text, "doc-ref": text };
    const body = {
      ...described,
      "to-string": literal,
      seq: [{ id: "kind", type: "u1", enum: "kinds", ...described }],
      instances: { same: { value: literal }, text: { pos: 0, size: 1, type: "str", encoding: text } },
      enums: { kinds: { 1: { id: "one", ...described } } },
    };
    const yaml = Object.entries(body).map(
      ([key, value]) => `${key}: ${JSON.stringify(value).replaceAll("\u2028", "\\L")}`,
    );
    const { value } = dumpOf(programOf(yaml.join("\n")), hex("01"));
    expect(globalThis.escaped).toBeUndefined();
    expect(value).toMatchObject({
      kind: { name: "one" },
      same: text,
      text: { $error: { kind: "unsupported" } },
    });
  });

  test("a `process` that is not a name is refused", () => {
    expect(() => programOf(`seq: [{ id: data, size: 1, process: "a'+process.exit+'b" }]`)).toThrow(
      /not a name|process/,
    );
  });
});
