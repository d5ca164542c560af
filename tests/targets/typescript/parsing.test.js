import { inspect } from "node:util";
import { constants, deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { spec } from "../../support/specs.js";
import { load } from "../../support/typescript.js";

const moduleOf = (body) => load({ "main.ksy": spec("main", `  endian: be\n${body}`) });

function parserOf(body) {
  const { Main } = moduleOf(body);
  return (bytes, ...rest) => Main.fromBytes(Uint8Array.from(bytes), ...rest);
}

function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

const { Main, ParseError, ValidationError, Stream, inflate } = moduleOf(`
seq:
  - {id: magic, contents: K}
  - {id: the_items, type: item, repeat: eos}
instances:
  far: {pos: 100, type: u1}
  ratio: {value: 6 / the_items.size}
types:
  item:
    seq:
      - {id: len, type: u1, valid: {max: 9}}
      - {id: body, type: body, size: len}
  body:
    seq: [{id: low_word, type: u2}]
    instances: {sum: {value: _parent.len + _root.magic.size + _io.size}}`);
const parse = (...bytes) => Main.fromBytes(Uint8Array.of(0x4b, ...bytes));

describe("errors", () => {
  test("name the field, its offset in the whole input, and the reason", () => {
    const error = errorOf(() => parse(2, 0, 1, 1, 7));
    const reason = "needs 2 bytes, but the stream has 1 left";
    expect(error).toBeInstanceOf(ParseError);
    expect(error).toMatchObject({ field: "theItems[1].body.lowWord", offset: 5, reason });
    expect(error.message).toBe(`theItems[1].body.lowWord at offset 5: ${reason}`);
    expect(error.stack).toContain(error.message);
  });

  test.each([
    [[0x4c], { field: "magic", offset: 0, reason: "expected [4b], found [4c]" }],
    [[0x4b, 10], { field: "theItems[0].len", offset: 1, reason: "expected at most 9, found 10" }],
  ])("of `contents` and `valid` have their own class: %j", (bytes, expected) => {
    const error = errorOf(() => Main.fromBytes(Uint8Array.from(bytes)));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error).toMatchObject(expected);
  });

  test("of an instance come when it is asked for", () => {
    const data = parse();
    expect(errorOf(() => data.far)).toMatchObject({ field: "far", offset: 100 });
    expect(errorOf(() => data.ratio).message).toBe("ratio: an expression divides by zero");
  });
});

test("a printed object shows its fields, and not its stream, parent or root", () => {
  const [item] = parse(2, 1, 0).theItems;
  expect(item.body.sum).toBe(5);
  expect(inspect(item)).toBe("Item { len: 2, body: Body { lowWord: 256 } }");
  expect(JSON.stringify(item)).toBe('{"len":2,"body":{"lowWord":256}}');
});

test("the input may be an ArrayBuffer, or a view of a part of one", () => {
  const bytes = Uint8Array.of(0x4b, 2, 0, 7);
  const inside = Buffer.from([9, ...bytes, 9]).subarray(1, -1);
  for (const input of [bytes.buffer, inside]) expect(Main.fromBytes(input).theItems[0].body.lowWord).toBe(7);
});

test.each(["Be", "Le"])("bits%s gives the bits of a large number, up to the end of the stream", (order) => {
  const counts = fc.array(fc.integer({ min: 1, max: 64 }), { maxLength: 12 });
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 1, maxLength: 24 }), counts, (bytes, widths) => {
      const io = Stream.of(Uint8Array.of(...bytes, 255, 255, 255, 255)).substream(bytes.length);
      const whole = BigInt(`0x${Buffer.from(order === "Be" ? bytes : bytes.toReversed()).toString("hex")}`);
      let used = 0;
      for (const width of widths) {
        const read = () => io[`bigBits${order}`](width);
        const left = bytes.length * 8 - used - width;
        if (left < 0) return void expect(read).toThrow(ParseError);
        expect(read()).toBe(BigInt.asUintN(width, whole >> BigInt(order === "Be" ? left : used)));
        used += width;
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

describe("zlib", () => {
  const text = Buffer.from(Array.from({ length: 9000 }, (_, n) => (n * n) % 977).join());

  test.each([
    ["stored", { level: 0 }],
    ["fixed", { strategy: constants.Z_FIXED }],
    ["dynamic", { level: 9 }],
  ])("unpacks %s blocks", (_, options) => {
    for (const bytes of [text, Buffer.alloc(0), Buffer.alloc(70_000, 1)])
      expect(Buffer.from(inflate(deflateSync(bytes, options))).equals(bytes)).toBe(true);
  });

  test("refuses damaged data at its field", () => {
    const read = parserOf("seq: [{id: body, size-eos: true, process: zlib}]");
    const packed = deflateSync(text);
    for (const bytes of [packed.subarray(0, 50), packed.with(-1, packed.at(-1) ^ 1)])
      expect(errorOf(() => read(bytes))).toMatchObject({
        field: "body",
        reason: expect.stringContaining("not valid zlib"),
      });
  });
});

test.each([
  ["UTF-8", "6120706c61696e20776f7264", "a plain word"],
  ["UTF-8", "61c3a962f09f9880", "aéb😀"],
  ["UTF-8", "efbbbf61", "\ufeffa"],
  ["ISO-8859-1", "616263648aff", "abcd\x8aÿ"],
  ["ISO-8859-9", "80fd", "\x80ı"],
  ["ISO-8859-16", "aa", "Ș"],
  ["windows-1252", "80", "€"],
  ["cp1251", "c0", "А"],
  ["cp437", "41e1", "Aß"],
  ["IBM866", "1a7f80", "\x1a\x7fА"],
  ["UTF-16BE", "0061d83dde00", "a😀"],
  ["UTF-32LE", "61000000", "a"],
  ["Shift_JIS", "93fa", "日"],
])("%s decodes %s", (encoding, hex, text) => {
  const read = parserOf(`seq: [{id: text, type: str, size: ${hex.length / 2}, encoding: ${encoding}}]`);
  expect(read(Buffer.from(hex, "hex")).text).toBe(text);
});

test.each([
  ["a - b - a * b + 1", -40],
  ["a - (b - a) * 2", 9],
  ["(a - b) * (a - (b + 1))", 0],
  [`'f"({a}".length * (f"{b}(".length + 1)'`, 6n],
])("%s keeps its meaning, with few parentheses", (value, result) => {
  const read = parserOf(`seq: [{id: a, type: u1}, {id: b, type: u1}]\ninstances:\n  v:\n    value: ${value}`);
  expect(read([7, 6]).v).toBe(result);
});

test.each([
  ["flag == false", false],
  ["raw != [0]", true],
  ["small == large", false],
  ["small == (large > 0 ? small : 0)", true],
])("with absent fields, %s is %s", (value, result) => {
  const read = parserOf(`seq:
  - {id: large, type: u8}
  - {id: flag, type: b1, if: large == 0}
  - {id: raw, size: 1, if: large == 0}
  - {id: small, type: u1, if: large == 0}
instances: {v: {value: "${value}"}}`);
  expect(read(Array(8).fill(1)).v).toBe(result);
});

test("params, opaque types and routines are passed to `fromBytes`", () => {
  const read = parserOf(`  ks-opaque-types: true
params: [{id: key, type: u1}]
seq:
  - {id: outer, type: my_type}
  - {id: body, size: 2, process: my.add(key)}`);
  const extensions = { myType: (io) => io.u1() * 2, myAdd: (bytes, key) => bytes.map((byte) => byte + key) };
  expect(read([4, 1, 2], 10, extensions)).toMatchObject({ key: 10, outer: 8, body: Uint8Array.of(11, 12) });

  const cause = new Error("no key");
  const myAdd = () => {
    throw cause;
  };
  expect(errorOf(() => read([4, 1, 2], 0, { ...extensions, myAdd }))).toMatchObject({ field: "body", cause });
});
