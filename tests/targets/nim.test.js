// CI cannot install Nim's runtime, so these look at the code. `npm run values -- nim` runs it.
import { expect, test } from "vitest";
import { packager } from "../support/bundles.js";
import { compilerOf } from "../support/parsers.js";
import { folderWith } from "../support/project.js";
import { spec } from "../support/specs.js";

const FIELDS = `  endian: le
seq:
  - {id: a, type: u1}
  - {id: big, type: s8}
  - {id: maybe, type: u1, if: a > 0}
`;
const compilerFor = (body) => compilerOf({ "main.ksy": spec("main", FIELDS + body) });
const valued = (value) => `instances: {v: {value: '${value}'}}`;

test.each([
  ["  - {id: f, contents: A}", "if not (this.f == @[65'u8]):"],
  ["  - {id: f, type: u1, valid: {max: 9}}", "main.f is greater than its maximum"],
  ["  - {id: f, size: 4, process: zlib}", "proc ksInflate("],
  ["  - {id: f, size: 4, type: {switch-on: a, cases: {1: t}}}\ntypes: {t: {}}", "type KaitaiBox*"],
  ["types: {t: {meta: {endian: {switch-on: 1, cases: {1: le}}}}}", "the byte order is undecided"],
  ["  - {id: f, size: 1, process: xor(1)}\n  - {id: raw_f, size: 1}", "`rawFX`*: seq[byte]"],
  ["  - {id: f, type: u1, repeat: eos}\nenums: {op: {1: inc}}", "proc `inc`() {.used.}"],
  [valued("a << 8"), "int(this.a) shl 8"],
  [valued("big.to_s"), "($this.big)"],
  [valued("maybe == 0"), "(this.maybe_wasRead and this.maybe == 0)"],
  [valued("maybe != a"), "(not this.maybe_wasRead or this.maybe != this.a)"],
])("repairs %j", (body, code) => {
  expect(compilerFor(body)("nim").code).toContain(code);
});

test("leaves code alone that is right as it stands", () => {
  const generate = compilerFor(valued("maybe == 1"));
  expect(generate("nim")).toMatchObject({ code: generate("nim", false).code, repairs: [] });
});

test("puts specs that import each other in one module", () => {
  const holding = (id, other) => spec(id, `  imports: [${other}]\nseq: [{id: next, type: ${other}}]`);
  const files = { "ping.ksy": holding("ping", "pong"), "pong.ksy": holding("pong", "ping") };
  expect(compilerOf(files, "ping")("nim").code).toContain("Pong* = ref object");
  expect(compilerOf(files, "pong")("nim").code).toMatch(/\nimport ping\nexport ping\n$/);
});

test.each([
  ["seq: [{id: one, type: u1, valid: 1}]", /does not check magic bytes/],
  ["seq: [{id: body, size-eos: true, process: zlib}]", /will not compile/],
])("warns of %j only without repairs", (body, caveat) => {
  const dir = folderWith({ "gap.ksy": spec("gap", body) });
  const caveatsOf = (repairs) => packager(dir, "gap", { repairs })("nim").usage.caveats;
  expect(caveatsOf(false).join()).toMatch(caveat);
  expect(caveatsOf(true)).toEqual([]);
});

test("warns where a switch rounds an integer", () => {
  const caveatsOf = (type) => {
    const body = `seq: [{id: n, type: {switch-on: 1, cases: {1: ${type}, 2: f8le}}}]\ninstances: {half: {value: n / 2}}`;
    return packager(folderWith({ "gap.ksy": spec("gap", body) }), "gap")("nim").usage.caveats.join();
  };
  expect(caveatsOf("s8le")).toContain("is rounded");
  expect(caveatsOf("s4le")).toBe("");
});
