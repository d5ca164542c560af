import { expect, test } from "vitest";
import { fileLayout } from "../../site/views/file-layout.ts";
import { modelOf, spec } from "../support/specs.js";

function offsetsOf(body) {
  const { types, enums } = modelOf(spec("main", `  endian: le\n${body}`));
  const byPath = (all) => new Map(all.map((each) => [each.path, each]));
  const { rows } = fileLayout(types[0], { types: byPath(types), enums: byPath(enums) });
  return rows.map(({ path, field, isOptional, classes }) =>
    `${field.offsetBits / 8} ${path}${isOptional ? "?" : ""} ${classes}`.trim(),
  );
}

const PAIR =
  "types: {pair: {seq: [{id: x, type: u2}, {id: y, type: u2}], instances: {z: {pos: 9, type: u1}}}}";

test("nested fields count from the start of the file, up to the first that may be absent", () => {
  const seq = "seq: [{id: a, type: u1}, {id: b, type: pair, if: _io.size > 1}, {id: c, type: u1}]";
  expect(offsetsOf(`${seq}\n${PAIR}`)).toEqual(["0 a", "1 b.x?", "3 b.y?", "9 b.z?"]);
});

test("a field after a choice has a row for each variant", () => {
  const seq = "seq: [{id: a, type: u1}, {id: b, type: pair, if: a == 1}, {id: c, type: u1}]";
  expect(offsetsOf(`${seq}\n${PAIR}`)).toEqual([
    "0 a",
    "1 b.x when-00",
    "1 c when-01",
    "3 b.y when-00",
    "5 c when-00",
    "9 b.z when-00",
  ]);
});

test("a position inside a substream counts from that substream", () => {
  expect(offsetsOf(`instances: {b: {pos: 100, size: 16, type: pair}}\n${PAIR}`)).toEqual([
    "100 b.x",
    "102 b.y",
    "109 b.z",
  ]);
});

test("repeated and processed fields are not opened up", () => {
  const seq =
    "seq: [{id: a, type: pair, repeat: expr, repeat-expr: 2}, {id: b, type: pair, size: 8, process: zlib}]";
  expect(offsetsOf(`${seq}\n${PAIR}`)).toEqual(["0 a", "8 b"]);
});

test("types that contain each other end", () => {
  const types = "types: {p: {seq: [{id: q, type: q}]}, q: {seq: [{id: p, type: p, if: _io.eof}]}}";
  expect(offsetsOf(`seq: [{id: p, type: p}]\n${types}`)).toEqual(["0 p.q.p.q.p.q.p.q?"]);
});
