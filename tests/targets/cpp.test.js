import { describe, expect, test } from "vitest";
import { compilerOf } from "../support/parsers.js";
import { spec } from "../support/specs.js";

const FIELDS = `  endian: le
seq:
  - {id: a, type: u1}
  - {id: c, type: u4}
  - {id: d, type: u8}
  - {id: s, type: s8}
  - {id: e, type: u1, if: a > 0}
  - {id: g, type: u1, if: a <= 0}
`;
const TYPES = "\ntypes: {t: {}, u: {}}";

const compilerFor = (body) => compilerOf({ "main.ksy": spec("main", FIELDS + body) });
const valued = (value) => `instances: {v: {value: '${value}'}}`;

describe.each(["cpp_stl_11", "cpp_stl_98"])("%s", (target) => {
  test.each([
    ["a product in 64 bits", valued("c * 4"), "m_v = static_cast<int64_t>(c()) * 4;"],
    ["a sum that fits no one type", valued("d + s"), "m_v = ksy_wide(d()) + s();"],
    ["no signed overflow", valued("s - c"), "(ksy_wide(s()) - c()).to<int64_t>()"],
    [
      "no shift of a negative number",
      valued("(a - 9) << 2"),
      "static_cast<int32_t>(static_cast<uint64_t>(a() - 9) << 2)",
    ],
    ["no division by zero", valued("c / a"), "ksy_divide<uint32_t>(c(), a())"],
    ["a float without a point", valued("5 / 2e0"), "5 / 2.0"],
    [
      "a switch of floats and large integers",
      "  - {id: f, type: {switch-on: a, cases: {1: s8, 2: f4}}}",
      "ksy_any f()",
    ],
    ["a comparison with an absent member", valued("e == 0"), "(!_is_null_e() && e() == 0)"],
    ["a sum with an absent member", valued("e + 1"), "ksy_present(_is_null_e(), e()) + 1"],
    ["a size that may be absent", "  - {id: f, size: e}", "read_bytes(ksy_present(_is_null_e(), e()))"],
    [
      "a member of a cast",
      `  - {id: f, type: {switch-on: a, cases: {1: t, 2: u}}}${TYPES}\n${valued("f.as<t>._io.size")}`,
      "ksy_present(dynamic_cast<main_t::t_t*>(f()))->_io()",
    ],
    ["an instance that names an absent member", valued("e"), "n_v = _is_null_e();"],
    ["a count from 2^31", "  - {id: f, type: u1, repeat: expr, repeat-expr: c}", "const int64_t l_f = c();"],
    [
      "a member named like the index",
      "  - {id: i, type: u1}\n  - {id: f, size: i, repeat: eos}",
      "this->i()",
    ],
    [
      "a terminator that may be missing",
      "  - {id: f, terminator: 0, eos-error: false}",
      "read_bytes_term_multi(",
    ],
    [
      "an array literal as an argument",
      "  - {id: f, type: 't([1, 2000])'}\ntypes: {t: {params: [{id: p, type: 'u4[]'}]}}",
      "m__arrays.make<uint32_t, uint32_t>(",
    ],
    [
      "a switch of numbers and structures",
      `  - {id: f, type: {switch-on: a, cases: {1: u1, 2: t}}}${TYPES}`,
      "m_f = ksy_any::owning(new t_t(",
    ],
    ["an instance in to-string", `to-string: v\n${valued('"x"')}`, "const_cast<main_t*>(this)->v()"],
    [
      "a type inside a later one",
      "types: {t: {seq: [{id: f, type: 'u::w'}]}, u: {types: {w: {}}}}",
      "u_t_names::w_t* f()",
    ],
  ])("writes %s", (_, body, code) => {
    const repaired = compilerFor(body)(target);
    expect(repaired.code).toContain(code);
    expect(repaired.repairs).not.toEqual([]);
  });

  test.each([
    valued("c / 2 > 7"),
    valued("(a << 8 | 3) % 5"),
    valued("a > 0 ? e : g"),
    valued("a > 0 and e + 1 > 2"),
    "types: {u: {seq: [{id: f, type: 't::w'}]}, t: {types: {w: {}}}}",
  ])("keeps the bytes of %j", (body) => {
    const generate = compilerFor(body);
    expect(generate(target).code).toBe(generate(target, false).code);
    expect(generate(target).repairs).toEqual([]);
  });

  test("headers that include each other declare their names first", () => {
    const ring = (id, other) =>
      spec(id, `  imports: [${other}]\nseq: [{id: f, type: u1, enum: '${other}::k'}]\nenums: {k: {1: one}}`);
    const { code } = compilerOf({ "main.ksy": ring("main", "other"), "other.ksy": ring("other", "main") })(
      target,
    );
    expect(code).toMatch(/struct main_t_names \{[^]*#include "other.h"[^]*other_t_names::k_t f\(\)/);
  });
});

test.each([
  ["cpp_stl_11", "enum k_t : uint32_t {"],
  ["cpp_stl_98", "K_ONE = 1,\n        KSY_MAX_K = 4294967295U\n    };"],
])("an enum of %s holds all of a u4", (target, code) => {
  expect(compilerFor("  - {id: f, type: u4, enum: k}\nenums: {k: {1: one}}")(target).code).toContain(code);
});

test("C++98 clears the pointer of a switch before anything can throw", () => {
  const { code } = compilerFor(`  - {id: f, type: {switch-on: a, cases: {1: t, 2: u}}}${TYPES}`)(
    "cpp_stl_98",
  );
  expect(code).toContain("m_f = 0;\n\n    try {");
});
