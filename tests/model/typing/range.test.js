import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  clamp,
  exactly,
  holds,
  rangeOf,
  signed,
  UNBOUNDED,
  unsigned,
} from "../../../scripts/model/typing/range.ts";

const range = (min, max) => ({ min: BigInt(min), max: BigInt(max) });
const modulo = (a, b) => ((a % b) + b) % b;

const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (a - modulo(a, b)) / b,
  "%": modulo,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
};

/** A value, and a range around it. */
const around = (number) =>
  fc
    .tuple(number, number, number)
    .map((three) => three.sort((a, b) => Number(a - b)))
    .map(([min, value, max]) => ({ value, range: { min, max } }));
const operand = around(fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(2n ** 63n), 2n ** 64n)));
const count = around(fc.bigInt(0n, 70n));

describe.each(Object.entries(OPERATORS))("the range of %s", (operator, operate) => {
  const right = /[<>]/.test(operator)
    ? count
    : operand.filter(({ value }) => value !== 0n || !/[/%]/.test(operator));
  const always = (holdsFor) => fc.assert(fc.property(operand, right, holdsFor), { seed: 1, numRuns: 1000 });

  test("holds every result", () =>
    always((a, b) => holds(rangeOf(operator, a.range, b.range), exactly(operate(a.value, b.value)))));

  test("is the result itself for two constants", () =>
    always(({ value: a }, { value: b }) => {
      if (b !== 0n) expect(rangeOf(operator, exactly(a), exactly(b))).toEqual(exactly(operate(a, b)));
    }));
});

// A range that is too large is still true, but makes parsers compute in wider types than they need.
test.each([
  [unsigned(8), "+", unsigned(8), range(0, 510)],
  [unsigned(8), "-", unsigned(16), range(-65535, 255)],
  [signed(8), "*", signed(8), range(-16256, 16384)],
  [signed(8), "/", signed(8), range(-128, 128)],
  [range(-7, 7), "/", exactly(2n), range(-4, 3)],
  [signed(64), "%", exactly(4n), range(0, 3)],
  [unsigned(2), "%", unsigned(32), range(0, 3)],
  [unsigned(8), "%", exactly(-4n), range(-3, 0)],
  [signed(64), "&", exactly(127n), range(0, 127)],
  [unsigned(4), "|", exactly(256n), range(0, 511)],
  [unsigned(8), "<<", exactly(24n), range(0, 0xff000000)],
  [unsigned(64), ">>", exactly(56n), range(0, 255)],
])("case %#: a range is no larger than it must be", (a, operator, b, expected) => {
  expect(rangeOf(operator, a, b)).toEqual(expected);
});

test("an operator with one operand turns the range round", () => {
  expect(rangeOf("-", signed(8))).toEqual(range(-127, 128));
  expect(rangeOf("~", unsigned(8))).toEqual(range(-256, -1));
});

test("a number with no bound keeps none, until a mask or a remainder gives it one", () => {
  const endless = rangeOf("<<", unsigned(8), unsigned(32));
  expect(endless).toEqual({ min: 0n, max: UNBOUNDED.max });
  expect(rangeOf(">>", endless, exactly(250n))).toEqual(endless);
  expect(rangeOf("&", endless, exactly(15n))).toEqual(unsigned(4));
  expect(rangeOf("%", endless, exactly(10n))).toEqual(range(0, 9));
});

test("clamping gives the shared part, or else the nearest end", () => {
  expect(clamp(signed(16), unsigned(8))).toEqual(unsigned(8));
  expect(clamp(range(300, 400), unsigned(8))).toEqual(exactly(255n));
});
