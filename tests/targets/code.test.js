import { describe, expect, test } from "vitest";
import { compilerOf } from "../support/parsers.js";
import { spec } from "../support/specs.js";

const NUMBERS = `  endian: le
seq:
  - {id: a, type: u1}
  - {id: b, type: u2}
  - {id: c, type: u4}
  - {id: d, type: u8}
  - {id: e, type: u4, if: a > 0}
`;

const compilerFor = (body) => compilerOf({ "main.ksy": spec("main", NUMBERS + body) });
const valued = (value) => compilerFor(`instances: {v: {value: '${value}'}}`);

describe("numbers", () => {
  test.each([
    ["go", "(a << 8) | b", "int((int(this.A) << 8) | int(this.B))"],
    ["go", "a * 1000", "int(this.A) * 1000"],
    ["go", "d > c", "this.D > uint64(this.C)"],
    ["go", "a > 0 ? 1 : c", "var tmp6 int;"],
    ["java", "[a, 1].as<bytes>", "new byte[] { (byte) a(), 1 }"],
    ["java", "c * c > c", "Long.compareUnsigned(c() * c(), c()) > 0"],
  ])("%s converts in %s", (target, value, code) => {
    expect(valued(value)(target).code).toContain(code);
  });

  test.each(["go", "rust", "java"])("%s that is valid as it stands is left alone", (target) => {
    const generate = valued("c / 2 > 7");
    expect(generate(target).code.replace("package formats\n\n", "")).toBe(generate(target, false).code);
  });

  test("only the expressions of a Go file that need it are widened", () => {
    const { code } = compilerFor("instances: {v: {value: a >> 4}, w: {value: a << 8}}")("go");
    expect(code).toContain("int(this.A >> 4)");
    expect(code).toContain("int(this.A) << 8");
  });
});

test.each([
  ["java", "  - {id: f, type: {switch-on: c, cases: {1: u1, 2: u2}}}", "long on = c();"],
  ["go", "  - {id: f, type: {switch-on: a, cases: {(1 + 1): u2, 300: u1}}}", "case 2:"],
  ["go", "  - {id: f, size: 4, type: {switch-on: a, cases: {1: u4}}}", "tmp7 = tmp7\n\t\tthis.F = tmp7"],
  ["java", "  - {id: f, type: {switch-on: a, cases: {1: s8, 2: f4}}}", "public Object f()"],
  ["go", "  - {id: f, type: {switch-on: a, cases: {1: s8, 2: f4}}}", "F interface{}"],
  ["java", "instances: {v: {value: a * 24000.}}", "24000.0"],
  ["go", "  - {id: f, type: u1, valid: {expr: a == 1}}", "_ = _it"],
  ["go", "instances: {v: {pos: 0, type: u1, enum: k}}\nenums: {k: {1: one}}", "return 0, err"],
  ["cpp_stl_11", "  - {id: f, size: 4, type: {switch-on: a, cases: {1: u4}}}", "std::string m__raw_f;"],
  ["perl", "  - {id: f, size: _index + 1, repeat: eos}", "for (my $i = 0; !$self->{_io}->is_eof(); $i++) {"],
  ["ruby", "  - {id: f, type: b1, repeat: eos}", "@f << (@_io.read_bits_int_be(1) != 0)"],
  ["ruby", "instances: {v: {value: a / 1500.}}", "a / 1500.0"],
  ["java", "instances: {v: {value: a / 1500.}}", "a() / 1500.0"],
  ["csharp", "instances: {v: {value: b * 240000.}}", "B * 240000.0"],
  [
    "rust",
    "  - {id: f, size: _io.size}\ntypes: {t: {instances: {size: {value: 1}}}}",
    "read_bytes(_io.size() as usize)",
  ],
  [
    "java",
    "  - {id: f, type: t}\ninstances: {v: {value: f.g}}\ntypes: {t: {seq: [{id: g, type: u}], types: {u: {}}}}",
    "public Main.T.U v()",
  ],
])("%s repairs %j", (target, body, code) => {
  const generate = compilerFor(body);
  expect(generate(target, false).code).not.toContain(code);
  expect(generate(target).code).toContain(code);
  expect(generate(target).repairs.filter(({ kind }) => kind !== "package")).not.toEqual([]);
});

test("Lua modules that require each other mark themselves as loaded", () => {
  const cyclic = (id, other) =>
    spec(id, `  imports: [${other}]\nseq: [{id: next, type: ${other}, if: not _io.eof}]`);
  const files = {
    "top.ksy": cyclic("top", "one"),
    "one.ksy": cyclic("one", "two"),
    "two.ksy": cyclic("two", "one"),
  };
  expect(compilerOf(files)("lua").repairs.map(({ format }) => format)).toEqual(["one", "two"]);
});

test.each([
  [
    "cpp_stl_11",
    "types: {t: {params: [{id: p, type: any}]}, u: {seq: [{id: f, type: t(_io)}]}}",
    "unrelated kinds of value",
  ],
  ["java", "enums: {k: {}}", "an enum has no members"],
  ["python", "  - {id: f, contents: ''}", "`contents` is empty"],
])("%s explains why it cannot generate %j", (target, body, reason) => {
  expect(compilerFor(body)(target).problem).toMatchObject({
    rule: "target-failed",
    target,
    line: 10,
    message: expect.stringContaining(reason),
  });
});
