import { expect, test } from "vitest";
import { variantsOf } from "../../scripts/model/variants/index.ts";
import { modelOf, spec } from "../support/specs.js";

/** The place of the field `last`, by the options that give it. */
function lastPlaces(fields, more = "") {
  const seq = `seq: [{ id: n, type: u1 }, ${fields}, { id: last, type: u1 }]`;
  const { types, enums } = modelOf(spec("main", `  endian: le\n${seq}\n${more}`));
  const byPath = (all) => new Map(all.map((each) => [each.path, each]));
  const { choices, variants } = variantsOf(types[0], { types: byPath(types), enums: byPath(enums) });
  return variants.map(({ picks, places, instead }) => {
    if (instead) return `${picks} as ${instead}`;
    const { offsetBits, after } = places.at(-1);
    const answers = choices.map(({ subject, options }, at) => `${subject}=${options[picks[at]]}`);
    return [...answers, `${after ? `${after}+` : ""}${offsetBits / 8}`].join(" ");
  });
}

test.each([
  ["a condition", "{ id: a, type: u2, if: n > 3 }", ["n > 3=true 3", "n > 3=false 1"]],
  [
    "conditions on one field, in any spelling",
    "{ id: a, type: u2, if: n == 0x01 }, { id: b, type: u4, if: n != 1 }",
    ["n=1 3", "n=_ 5"],
  ],
  [
    "one choice for conditions that exclude each other",
    "{ id: a, type: u2, if: n < 2 }, { id: b, type: u4, if: 2 <= n }",
    ["n < 2=true 3", "n < 2=false 5"],
  ],
  [
    "one choice for two tests of a bit",
    "{ id: a, type: u2, if: n & 4 != 0 }, { id: b, type: u4, if: (n & 4) != 4 }",
    ["n & 4 != 0=true 3", "n & 4 != 0=false 5"],
  ],
  [
    "a combination that no file has",
    "{ id: a, type: u2, if: n < 2 }, { id: b, type: u4, if: n > 5 }",
    ["0,0 as 0,1", "n < 2=true n > 5=false 3", "n < 2=false n > 5=true 5", "n < 2=false n > 5=false 1"],
  ],
  ["a switch", "{ id: a, type: { switch-on: n, cases: { 1: u2, _: u8 } } }", ["n=1 3", "n=_ 9"]],
  ["one of two sizes", "{ id: a, size: 'n == 2 ? 8 : 4' }", ["n=2 9", "n=_ 5"]],
  ["no choice for the stream's position", "{ id: a, type: u2, if: not _io.eof }", ["a+0"]],
  ["no choice for a field that is skipped when empty", "{ id: a, size: n, if: n > 0 }", ["a+0"]],
  ["a run after a variable field", "{ id: a, size: n }, { id: b, type: b4 }, { id: c, type: u2 }", ["a+3"]],
])("%s", (_, fields, places) => {
  expect(lastPlaces(fields)).toEqual(places);
});

test("a nested type's question about its param is the caller's, and two fields of one type are not confused", () => {
  const types = `types:
  by_param: { params: [{ id: p, type: u1 }], seq: [{ id: x, type: u4, if: p == 1 }] }
  by_own: { seq: [{ id: own, type: u1 }, { id: x, type: u4, if: own == 1 }] }`;
  expect(lastPlaces("{ id: a, type: by_param(n) }, { id: b, type: u1, if: n == 1 }", types)).toEqual([
    "n=1 6",
    "n=_ 1",
  ]);
  expect(lastPlaces("{ id: a, type: by_own }, { id: b, type: by_own }", types)).toEqual([
    "a.own=1 b.own=1 11",
    "a.own=1 b.own=_ 7",
    "a.own=_ b.own=1 7",
    "a.own=_ b.own=_ 3",
  ]);
});

test("conditions are followed through value instances", () => {
  const instances = "instances: { is_old: { value: n == 1 }, has_more: { value: not is_old and n != 0 } }";
  expect(lastPlaces("{ id: a, type: u2, if: is_old }, { id: b, type: u4, if: has_more }", instances)).toEqual(
    [
      "0,0 as 0,1",
      "is_old=true has_more=false 3",
      "is_old=false has_more=true 5",
      "is_old=false has_more=false 1",
    ],
  );
});

test("an enum member's number and a named constant count as literals", () => {
  const more = "enums: { sizes: { 12: small } }\ninstances: { limit: { value: 12 } }";
  const fields = "{ id: a, type: u2, if: 'n <= sizes::small.to_i' }, { id: b, type: u4, if: n > limit }";
  expect(lastPlaces(fields, more)).toEqual([
    "n <= sizes::small.to_i=true 3",
    "n <= sizes::small.to_i=false 5",
  ]);
});

test("a literal argument settles a layout, and is no choice", () => {
  const types = `types:
  flagged: { params: [{ id: big, type: bool }], seq: [{ id: x, type: u4, if: big }, { id: y, type: u1 }] }
  number: { params: [{ id: len, type: u1 }], seq: [{ id: x, type: { switch-on: len, cases: { 2: u2, 4: u4 } } }] }`;
  const fields =
    "{ id: a, type: flagged(true) }, { id: b, type: flagged(false) }, { id: c, type: number(4) }";
  expect(lastPlaces(fields, types)).toEqual(["11"]);
});
