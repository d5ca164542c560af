import { expect, test } from "vitest";
import { modelOf, spec } from "../support/specs.js";

const SHARED = `types:
  magic: { seq: [contents: M] }
  other: { seq: [contents: O, contents: P] }
  pointer: { instances: { at: { pos: 2, contents: A } } }
  to_root: { instances: { at: { io: _root._io, pos: 2, contents: A } } }
  again: { seq: [contents: G, type: again] }
enums:
  kind: { 1: one, 0x203: two }
`;
const PART = spec("part", "seq: [contents: I]\ninstances: { at: { io: _root._io, pos: 2, contents: A } }\n");

function signatureOf(body) {
  const text = spec("main", `  imports: [part]\n  endian: le\n  encoding: ASCII\n${body}\n${SHARED}`);
  const { signature } = modelOf(text, { "part.ksy": PART });
  return signature.map(({ offset, values }) => `${offset}:${values.join("|")}`).join(" ");
}

test.each([
  ["contents: [0x89, PNG]", "0:89504e47"],
  ["type: u2, valid: 0x1234", "0:3412"],
  ["type: s2be, valid: -2", "0:fffe"],
  ["type: u8be, valid: 0xffff_ffff_ffff_fffe", "0:fffffffffffffffe"],
  ["type: b24, valid: 0x010203", "0:010203"],
  ["type: u1, valid: { any-of: [1, 2, 256] }", "0:01|02"],
  ["type: u1, valid: { min: 3, max: 5 }", "0:03|04|05"],
  ["type: u1, valid: { expr: _ == 1 or _ == 7 }", "0:01|07"],
  ["type: u2, enum: kind, valid: 'kind::two'", "0:0302"],
  ["type: u2, enum: kind, valid: { in-enum: true }", "0:0100|0302"],
  [`size: 2, valid: '[1, 0xff]'`, "0:01ff"],
  [`size: 2, valid: '[1, 2].as<bytes>'`, "0:0102"],
  [`type: str, size: 2, valid: { any-of: ['"MZ"', '"ZM"'] }`, "0:4d5a|5a4d"],
  [`type: str, size: 2, encoding: utf-16be, valid: '"A"'`, "0:0041"],
  ["type: magic, repeat: eos", "0:4d"],
  ["type: again", "0:47"],
  ["type: u1, valid: { min: 1, max: 200 }", ""],
  ["type: u1, valid: { expr: _ == 1 or _ > 7 }", ""],
  ["type: u1, valid: { any-of: [1, _io.size] }", ""],
  ["type: b4, valid: 4", ""],
  ["contents: A, if: _io.eof", ""],
  ["type: magic, size: 1, process: xor(1)", ""],
  ["type: magic, repeat: expr, repeat-expr: _io.size", ""],
  ["type: { switch-on: _io.size, cases: { 1: magic } }", ""],
])("the field { %s } demands %j", (field, expected) => {
  expect(signatureOf(`seq: [{ ${field} }]`)).toBe(expected);
});

test.each([
  ["nested types", "seq: [size: 3, type: other, contents: Z]", "3:4f 4:50 5:5a"],
  ["nothing after a field of unknown size", "seq: [contents: A, type: strz, contents: B]", "0:41"],
  ["no item of a list that may be empty", "seq: [contents: A, { type: magic, repeat: eos }]", "0:41"],
  ["no bits that straddle bytes", "seq: [type: b4, { type: b8, valid: 1 }]", ""],
  ["a position in the file", "seq: [size: 8, type: pointer]", "2:41"],
  ["a position in a substream", "seq: [size: 8, { type: pointer, size: 4 }]", "10:41"],
  ["the root's stream", "seq: [size: 8, { type: to_root, size: 4 }]", "2:41"],
  ["an imported type, which is its own root", "seq: [size: 8, { type: part, size: 4 }]", "8:49 10:41"],
  [
    "a named constant",
    "instances: { sector: { value: 512 }, a: { pos: 2 * sector, type: magic } }",
    "1024:4d",
  ],
  ["no position from the end", "instances: { a: { pos: _io.size - 1, type: magic } }", ""],
  ["one part for two demands", "seq: [type: magic]\ninstances: { a: { pos: 0, type: magic } }", "0:4d"],
  ["no alternative views", "instances: { a: { pos: 0, type: magic }, b: { pos: 0, type: other } }", ""],
])("%s", (_, body, expected) => {
  expect(signatureOf(body)).toBe(expected);
});

test("types that double at each level do not take for ever", () => {
  const levels = Array.from({ length: 24 }, (_, n) => `  t${n + 1}: { seq: [type: t${n}, type: t${n}] }\n`);
  const { signature } = modelOf(
    spec("main", `seq: [type: t24]\ntypes:\n  t0: { seq: [contents: A] }\n${levels.join("")}`),
  );
  expect(signature[0]).toEqual({ offset: 0, values: ["41"], type: "main::t0", field: "_unnamed0" });
  expect(signature.length).toBeLessThan(5000);
});
