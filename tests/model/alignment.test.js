import { expect, test } from "vitest";
import { Alignment } from "../../scripts/model/alignment.ts";
import { modelOf, spec } from "../support/specs.js";

const TYPES = `types:
  nibble: { seq: [{ id: half, type: b4 }] }
  whole: { seq: [{ id: first, type: u1 }] }
`;

/** The ids of the fields in each of the sets that are not empty. */
function faultsOf(seq, instances = "") {
  const alignment = new Alignment(
    modelOf(spec("main", `seq: [${seq}]\ninstances: {${instances}}\n${TYPES}`)).types,
  );
  const sets = ["tooEarly", "missing", "missingOnReturn"].filter((name) => alignment[name].size > 0);
  return Object.fromEntries(sets.map((name) => [name, [...alignment[name]].map(({ id }) => id).join()]));
}

const BYTE = "{ id: x, type: u1 }";
const nibbles = (repeat) => `{ type: nibble, ${repeat} }`;

test.each([
  ["no bits", `type: u1, ${BYTE}`],
  ["a byte right after bits", `type: b3, ${BYTE}`],
  ["a type that starts with a byte, after bits", "type: b3, type: whole"],
  ["a skipped field after whole bytes of bits", "type: b3, type: b5, { type: u1, if: _io.eof }, type: b1"],
  ["a byte after two half bytes", `type: nibble, type: nibble, ${BYTE}`],
  ["a byte after bits in a stream of their own", `{ type: nibble, size: 1 }, ${BYTE}`],
  ["a byte after an even number of half bytes", `${nibbles("repeat: expr, repeat-expr: 100000")}, ${BYTE}`],
])("the official code is right for %s", (_, seq) => {
  expect(faultsOf(seq)).toEqual({});
});

test.each([
  ["a type that starts with bits", "type: b3, { id: x, type: nibble }"],
  ["a field that may be skipped", "type: b3, { id: x, type: u1, if: _io.eof }, type: b5"],
  ["a switch that may match nothing", "type: b3, { id: x, type: { switch-on: _io.pos, cases: { 1: u1 } } }"],
  ["a list that may be empty", "type: b3, { id: x, type: u1, repeat: expr, repeat-expr: _io.pos }"],
])("it drops bits too early before %s", (_, seq) => {
  expect(faultsOf(seq).tooEarly).toBe("x");
});

test.each([
  ["a type that ends inside a byte", "type: nibble"],
  ["an odd number of half bytes", nibbles("repeat: expr, repeat-expr: 100001")],
  ["any number of half bytes", nibbles("repeat: until, repeat-until: _.half == 0")],
])("it keeps old bits after %s", (_, before) => {
  expect(faultsOf(`${before}, ${BYTE}`)).toEqual({ missing: "x" });
});

test("an instance must not find old bits, nor leave its own", () => {
  expect(faultsOf("type: u1", "x: { pos: 0, type: b3 }")).toEqual({ missing: "x", missingOnReturn: "x" });
  expect(faultsOf("type: b3", "x: { pos: 0, type: u1 }")).toEqual({});
  expect(faultsOf("type: b3, { type: b5, if: x > 0 }", "x: { pos: 0, type: u1 }")).toEqual({
    missingOnReturn: "x",
  });
});
