import { expect, test } from "vitest";
import { slicedIntegers } from "../../scripts/content/bit-slices.ts";
import { modelOf, spec } from "../support/specs.js";

test.each([
  ["(word & 0x0f00) >> 8", "word/16 f00"],
  ["(word >> 4) & 7", "word/16 70"],
  ["0x8000 & word != 0", "word/16 8000"],
  ["word & ~0xff", "word/16 ff00"],
  ["(word >> 2 & 3) * 10 + 1", "word/16 c"],
  ["word & low", "word/16 1f"],
  ["inner.byte & (1 << 6) != 0", "inner.byte/8 40"],
  ["word & inner.byte", undefined],
  ["word >> 1", undefined],
  ["word / 2", undefined],
])("%s", (value, drawn) => {
  const body = `seq: [{ id: word, type: u2le }, { id: inner, type: inner }]
instances: { low: { value: 31 }, part: { value: "${value}" } }
types: { inner: { seq: [{ id: byte, type: u1 }] } }`;
  const [found] = slicedIntegers([modelOf(spec("main", body))]).main ?? [];
  expect(found && `${found.source}/${found.width} ${found.slices[0].mask.toString(16)}`).toBe(drawn);
});
