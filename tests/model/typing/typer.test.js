import { expect, test } from "vitest";
import { parseExpression } from "../../../scripts/compiler/bridge/syntax.ts";
import { ANY_64, signed, unsigned } from "../../../scripts/model/typing/range.ts";
import { constantOf } from "../../../scripts/model/typing/typed.ts";
import { EXACT, Typer } from "../../../scripts/model/typing/typer.ts";
import { modelOf, spec } from "../../support/specs.js";

const format = modelOf(
  spec(
    "main",
    `  endian: le
seq:
  - { id: byte, type: u1 }
  - { id: short, type: s2 }
  - { id: long, type: u8 }
  - { id: bits, type: b5 }
  - { id: kind, type: u2, enum: kind }
  - { id: digits, type: str, size: 2, encoding: ASCII }
  - { id: items, type: s1, repeat: expr, repeat-expr: 2 }
  - { id: optional, type: u1, if: byte > 0 }
  - { id: mixed, type: { switch-on: byte, cases: { 1: s1, _: u2 } } }
  - { id: unmatched, type: { switch-on: byte, cases: { 1: u1 } } }
  - { id: child, type: child(byte + 300) }
  - { id: tree, type: node(0) }
instances:
  later: { value: twice + 1 }
  twice: { value: byte * 2 }
types:
  child:
    params: [{ id: given, type: u1 }]
    seq: [{ id: word, type: u4 }]
  node:
    params: [{ id: depth, type: u1 }]
    seq: [{ id: next, type: node(depth + 1), if: not _io.eof }]
enums:
  kind: { 7: seven }
`,
  ),
);
const typer = new Typer([format], parseExpression, { ...EXACT, limit: ANY_64 });
const typed = (text, path = "main") => typer.ofText(text, { owner: typer.definitions.types.get(path) });
const range = (min, max) => ({ min: BigInt(min), max: BigInt(max) });

test.each([
  ["short", signed(16)],
  ["bits", unsigned(5)],
  ["byte * short", range(-32768 * 255, 32767 * 255)],
  ["byte > 0 ? short : 70000", range(-32768, 70000)],
  ["kind.to_i", unsigned(16)],
  ["digits.to_i", range(-100, 100)],
  ["digits.to_i(16)", range(-256, 256)],
  ["items[0]", signed(8)],
  ["[1, 2][byte]", unsigned(8)],
  ["[1, 2000][byte]", range(1, 2000)],
  ["mixed", range(-128, 65535)],
  ["child.word", unsigned(32)],
  ["later", range(1, 511)],
  ["long.as<u1>", unsigned(64)],
  ["long * long", unsigned(64)],
  ["child.given", range(0, 555)],
  ["tree.depth", unsigned(64)],
])("%s has its range", (text, expected) => {
  expect(typed(text).type).toEqual({ kind: "int", range: expected });
});

test("a type reaches the members of its parent and of the root", () => {
  expect(typed("_parent.bits + _root.byte", "main::child").type.range).toEqual(range(0, 286));
});

test.each([
  ["byte / 2.0", "float"],
  ["byte < long", "bool"],
  ["digits + byte.to_s", "string"],
  ["[1, 2]", "bytes"],
  ["[1, 256]", "array"],
  ["byte > 0 ? child : tree", "struct"],
  ["child._io", "stream"],
  ["nothing", "any"],
])("%s is of the kind %s", (text, kind) => {
  expect(typed(text).type.kind).toBe(kind);
});

test("constants are known, also through enums and sizes", () => {
  const texts = ["-7 / 2", "1 << 40", "kind::seven.to_i", "sizeof<child> + short._sizeof", "byte"];
  expect(texts.map((text) => constantOf(typed(text)))).toEqual([-4n, 2n ** 40n, 7n, 6n, undefined]);
});

test("a member may be absent under an `if`, or where a switch has no default", () => {
  const texts = ["byte", "optional", "mixed", "unmatched", "true ? byte : optional"];
  expect(texts.filter((text) => typed(text).mayBeAbsent)).toEqual(["optional", "unmatched", texts[4]]);
});
