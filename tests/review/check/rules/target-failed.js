import { expect, test } from "vitest";
import { check, ofRule, testRule } from "../support.js";

// Without repairs, what the compiler cannot generate stays the same.
testRule("target-failed", {
  options: { targets: ["cpp_stl_11", "cpp_stl_98", "python"], repairs: false },
  reports: {
    "the target, at the cause": [
      `instances:
  sizes:
    value: '[1000, 2000]'`,
      "4: the compiler cannot generate C++98: the spec builds an array in an expression, which needs C++11",
    ],
    "nothing more for an invalid expression": [
      `seq:
  - { id: a, type: u1, valid: missing }
`,
    ],
  },
  accepts: {
    "a spec that every target takes": `seq:
  - { id: a, type: u1 }
`,
  },
});

test.each([
  [
    "go",
    "/seq/1/size",
    "  ks-opaque-types: true\nseq: [{ id: a, type: outside }, { id: b, size: a.len.as<u4> }]",
  ],
  [
    "construct",
    "/meta/endian",
    "  endian: { switch-on: _io.size, cases: { 1: le, _: be } }\nseq: [{ id: a, type: u2 }]",
  ],
  [
    "rust",
    "/instances/either",
    `seq: [{ id: a, size: 1, type: { switch-on: 1, cases: { 1: t } } }]
instances: { before: { value: 1 }, either: { value: "before == 1 ? a : a" }, later: { value: 2 } }
types: { t: {} }`,
  ],
])("%s is lost at %s, also where only the compiler knows why", async (target, path, body) => {
  expect(ofRule(await check(body, { targets: [target], repairs: false }), "target-failed")).toMatchObject([
    { path },
  ]);
});

test("losing a partial target is style, unless it is the only one", async () => {
  const body = "  endian: { switch-on: _io.size, cases: { 1: le, _: be } }\nseq: [{ id: a, type: u2 }]";
  const severities = async (...targets) =>
    ofRule(await check(body, { targets, repairs: false }), "target-failed").map(({ severity }) => severity);
  expect(await severities("construct", "python")).toEqual(["style"]);
  expect(await severities("construct")).toEqual(["warning"]);
});
