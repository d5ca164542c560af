import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { integers } from "../../scripts/inspect/runtime/integers.ts";
import { Stream } from "../../scripts/inspect/runtime/stream.ts";
import { valueOf } from "../support/dump.js";

const seeded = { seed: 8, numRuns: 500 };

describe("integers", () => {
  test("are exact to 64 bits in fields, enums, switches, checks and expressions", () => {
    const body = `
seq:
  - { id: most, type: u8, valid: 0xffff_ffff_ffff_ffff }
  - { id: least, type: s8be }
  - { id: named, type: u8, enum: big, valid: { in-enum: true } }
  - { id: wide, type: b64 }
  - { id: chosen, type: { switch-on: most, cases: { 0xffff_ffff_ffff_fffe: u2, 0xffff_ffff_ffff_ffff: u1 } } }
instances:
  high: { value: most >> 32 }
  sum: { value: most - 2 }
  inverted: { value: ~most }
  half: { value: most * 0.5 }
  parsed: { value: '"9007199254740993".to_i' }
enums:
  big: { 0x20_0000_0000_0000: even, 0x20_0000_0000_0001: odd }`;
    expect(
      valueOf(body, "ffffffffffffffff 8000000000000001 0100000000002000 fedcba9876543211 07"),
    ).toMatchObject({
      most: 2n ** 64n - 1n,
      least: 1n - 2n ** 63n,
      named: { name: "odd", value: 2n ** 53n + 1n },
      wide: 0xfedcba9876543211n,
      chosen: 7,
      high: 0xffffffff,
      sum: 2n ** 64n - 3n,
      inverted: -(2n ** 64n),
      half: BigInt(String(2 ** 63)),
      parsed: 2n ** 53n + 1n,
    });
  });

  const narrowed = (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);
  const floorDivide = (a, b) => a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);
  const anyWidth = fc
    .tuple(fc.bigInt(-(2n ** 64n), 2n ** 64n), fc.bigInt(0n, 64n))
    .map(([n, shift]) => n >> shift);
  test.each(
    [
      ["Add", (a, b) => a + b],
      ["Sub", (a, b) => a - b],
      ["Mult", (a, b) => a * b],
      ["BitAnd", (a, b) => a & b],
      ["BitOr", (a, b) => a | b],
      ["BitXor", (a, b) => a ^ b],
      ["Div", floorDivide, anyWidth.filter(Boolean)],
      ["Mod", (a, b) => a - floorDivide(a, b) * b, anyWidth.filter(Boolean)],
      ["LShift", (a, b) => a << b, fc.bigInt(0n, 70n)],
      ["RShift", (a, b) => a >> b, fc.bigInt(0n, 70n)],
    ].map(([name, exact, right = anyWidth]) => ({ name, exact, right })),
  )("$name agrees with unbounded arithmetic", ({ name, exact, right }) => {
    const agrees = (a, b) => Object.is(integers[name](narrowed(a), narrowed(b)), narrowed(exact(a, b)));
    fc.assert(fc.property(anyWidth, right, agrees), seeded);
  });

  test.each(["Be", "Le"])("bit fields of any width and alignment are exact (%s)", (order) => {
    const widths = fc.array(fc.integer({ min: 1, max: 64 }), { maxLength: 5 });
    const readsRight = (bytes, counts) => {
      const bitsOf = (byte) => [...byte.toString(2).padStart(8, "0")];
      const inOrder = (bits) => (order === "Le" ? bits.reverse() : bits);
      const bits = [...bytes].flatMap((byte) => inOrder(bitsOf(byte)));
      const stream = new Stream(bytes);
      const next = (count) => narrowed(BigInt(`0b${inOrder(bits.splice(0, count)).join("")}`));
      return counts.every((count) => stream[`readBitsInt${order}`](count) === next(count));
    };
    fc.assert(fc.property(fc.uint8Array({ minLength: 40, maxLength: 40 }), widths, readsRight), seeded);
  });
});
