import { expect, test } from "vitest";
import { Reading } from "../../scripts/inspect/reading.ts";
import { Representation } from "../../scripts/inspect/tree/representation.ts";
import { hex, programOf } from "../support/dump.js";

const BODY = `
seq:
  - { id: count, type: u1 }
  - { id: kind, type: u1, enum: kinds }
  - { id: list, type: u1, repeat: expr, repeat-expr: 2 }
  - { id: inner, type: inner }
  - { id: guid, size: 16 }
instances: { is_long: { value: count > 9 }, is_empty: { value: count == 0 } }
enums: { kinds: { 7: cat } }
types: { inner: { -webide-representation: "<{text:str}>", seq: [{ id: text, size: 3 }] } }`;
const BYTES = hex("1f 07 0102 686900 000102030405060708090a0b0c0d0e0f");

test.each([
  ["{count} {count:dec} {kind}", "0x1F 31 cat"],
  ["{list:sep=.} {inner} {inner.text:hex}", "1.2 <hi> 68 69 00"],
  ["{guid:uuid=ms}", "03020100-0504-0706-0809-0a0b0c0d0e0f"],
  ["{this:flags} {renamed}", "is_long ?"],
  ["{kind} (at {gone}, of {lost:dec}) ({count:dec})", "cat (31)"],
  ["{this}", "…"],
])("%s", (template, text) => {
  const program = programOf(`-webide-representation: "${template}"${BODY}`);
  const reading = new Reading(program, BYTES, { seconds: 600 });
  expect(new Representation(reading).of(reading.root)).toBe(text);
});
