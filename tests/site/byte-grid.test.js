import fc from "fast-check";
import { expect, test } from "vitest";
import { byteGrid } from "../../site/views/byte-grid.ts";

function gridOf(sizes, bitOrder = "be") {
  let end = 0;
  const fields = sizes.map((sizeBits) => ({ offsetBits: (end += sizeBits) - sizeBits, sizeBits, bitOrder }));
  return { rows: byteGrid(fields, sizes.every((size) => size % 8 === 0) ? 64 : 32) };
}

/** A letter per column: `a` for the first field, `.` for a gap. */
const picture = ({ rows }) =>
  rows.map(({ cells }) =>
    cells.map(({ field, width }) => ("abcdefghijkl"[field] ?? ".").repeat(width)).join(""),
  );

test("big-endian bit fields fill a byte from the left", () => {
  expect(picture(gridOf([1, 10], "be"))).toEqual(["abbbbbbbbbb....."]);
});

test("little-endian bit fields fill each byte from the right", () => {
  const grid = gridOf([1, 10], "le");
  expect(picture(grid)).toEqual(["bbbbbbba.....bbb"]);
  expect(grid.rows[0].cells.flatMap(({ valueBits }) => (valueBits ? [valueBits] : []))).toEqual([
    [6, 0],
    [9, 7],
  ]);
});

test("a field that crosses a row goes on in the next", () => {
  const { rows } = gridOf([48, 32]);
  expect(rows.map(({ offsetBits, cells }) => [offsetBits, cells.map(({ width }) => width)])).toEqual([
    [0, [48, 16]],
    [64, [16]],
  ]);
});

test("a huge field takes one row, and the ruler skips with it", () => {
  const { rows } = gridOf([2 ** 40, 8]);
  expect(rows.map(({ offsetBits, span }) => [offsetBits, span])).toEqual([
    [0, 2 ** 34],
    [2 ** 40, 1],
  ]);
});

test("every bit of every field is drawn once, in its own byte", () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 12 });
  const property = fc.property(sizes, fc.constantFrom("le", "be"), (all, order) => {
    const drawn = picture(gridOf(all, order)).join("").match(/.{8}/g);
    const read = all.map((size, index) => "abcdefghijkl"[index].repeat(size)).join("");
    const bytes = read.match(/.{1,8}/g).map((byte) => [...byte.padEnd(8, ".")]);
    expect(drawn).toEqual(bytes.map((bits) => (order === "le" ? bits.reverse() : bits).join("")));
  });
  fc.assert(property, { seed: 1 });
});
