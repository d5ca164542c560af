import { describe, expect, test } from "vitest";
import { limits } from "../../scripts/limits.ts";
import { readDocument } from "../../scripts/spec/document.ts";
import { child, locate } from "../../scripts/spec/node.ts";
import { compilerText } from "../../scripts/spec/scalar.ts";

const read = (text) => readDocument("a.ksy", Buffer.from(text));

function plain(node) {
  if (node.kind === "scalar") return node.value;
  if (node.kind === "list") return node.items.map(plain);
  return Object.fromEntries([...node.entries].map(([name, { value }]) => [name, plain(value)]));
}

function valueOf(text) {
  const { root, problems } = read(text);
  expect(problems).toEqual([]);
  return plain(root);
}

// The expected values are those of SnakeYAML 2.0, with which the official compiler reads specs.
describe("as the official compiler reads it", () => {
  test.each([
    ["0x0253_f2f4", 0x0253f2f4n],
    ["0b1_0", 2n],
    ["0b111000", 56n],
    ["0x9E2A83C1", 0x9e2a83c1n],
    ["0xffff_ffff_ffff_ffff", 2n ** 64n - 1n],
    ["-9223372036854775808", -(2n ** 63n)],
    ["-0x10", -16n],
    ["+1", 1n],
    ["010", 8n],
    ["1:30", 90n],
    ["1.0", 1],
    ["0.10", 0.1],
    ["1e3", 1000],
    [".5", 0.5],
    ["1:30.5", 90.5],
    ["-.Inf", -Infinity],
    [".nan", NaN],
    ["on", true],
    ["YES", true],
    ["Off", false],
    ["no", false],
    ["~", null],
    ["", null],
    ["'on'", "on"],
    ['"0x10"', "0x10"],
    ["!!str 1", "1"],
    ["!!int '1'", 1n],
    ["!!float 1", 1],
    ...["y", "n", "nO", "08", "0o17", "0X10", "0x", "_1", "1:60", "15948:2004", "1.2.3"].map((s) => [s, s]),
  ])("the scalar %s", (written, value) => {
    expect(valueOf(`a: ${written}`).a).toBe(value);
  });

  test.each([
    [1, "1.0"],
    [0.0001, "1.0E-4"],
    [12345678.9, "1.23456789E7"],
    [-0, "-0.0"],
  ])("the float %d prints as on the JVM", (value, text) => {
    expect(compilerText(value)).toBe(text);
  });

  test.each([
    ["a list with no indentation", "x:\n  a: [\n1,\n2\n]", { x: { a: [1n, 2n] } }],
    ["a quote with no indentation", "x:\n  a: 'b\nc'", { x: { a: "b c" } }],
    ["comments with no space", "a: 'b'#c\nd: [1,#e\n 2]#f", { a: "b", d: [1n, 2n] }],
    ["a merge that own keys override", "a: &x {b: 1, c: 1}\nd: {b: 2, <<: *x}", { d: { b: 2n, c: 1n } }],
    ["merges, of which the first wins", "a: &x {b: 1}\nd: {<<: [*x, {b: 2, c: 3}]}", { d: { b: 1n, c: 3n } }],
    ["a quoted <<", "a: {'<<': {b: 1}}", { a: { "<<": { b: 1n } } }],
    ["an anchor defined twice", "a: &x 1\nb: &x 2\nc: *x", { c: 2n }],
  ])("%s", (_, text, expected) => {
    expect(valueOf(text)).toMatchObject(expected);
  });
});

test("keys keep the author's order, integers too", () => {
  expect([...read("9: a\n0x2: b\nz: c\n-1: d").root.entries.keys()]).toEqual(["9", "2", "z", "-1"]);
});

test("a path leads to its line and column, or to the nearest that exists", () => {
  const { root } = read("# note\nseq:\n  - id: 'a'\n    contents: [\n  1, 2]\n");
  expect(locate(root, ["seq", 0, "id"])).toEqual({ line: 3, column: 5 });
  expect(child(root, "seq", 0, "id")).toMatchObject({ line: 3, column: 9 });
  expect(locate(root, ["seq", 0, "contents", 1])).toEqual({ line: 5, column: 6 });
  expect(locate(root, ["seq", 7, "id"])).toEqual({ line: 2, column: 1 });
});

test.each([
  ["meta:\n\tid: a", "2:1", /indented with a tab/, /spaces/],
  ["meta:\n  id: a\n  \ttitle: b", "3:3", /indented with a tab/, /spaces/],
  ["a: 1\nb: 2\na: 3", "3:1", /duplicate key `a`, first used on line 1/, /Remove or rename/],
  ["1: a\n0x1: b", "2:1", /duplicate key `0x1`/, /Remove or rename/],
  ["a: 1\ndoc: Note: this", "2:10", /unquoted value contains ": "/, /quotes/],
  ["a:\n  - size: b ? 1 : 2", "2:17", /unquoted value contains ": "/, /quotes/],
  ["doc: One of\n  these: a, b", "2:8", /continues the value above/, /block after `\|`/],
  ["doc: `len` in bytes", "1:6", /cannot start with a backtick/, /quotes/],
  ['if: "a" == b', "1:9", /goes on after its closing quote/, /Quote the whole value/],
  ["doc: 'it's'", "1:10", /goes on after its closing quote/, /Quote the whole value/],
  ['doc: "C:\\users"', "1:9", /backslash/, /single quotes/],
  ["if: !a and b", "1:5", /`!a` for a tag/, /`not`/],
  ["a:\n  id: b\n  type:u1\n  doc: c", "3:7", /space after its colon/, /key: value/],
  ["a:\n  id: b\n  stray words\n  doc: c", "3:1", /not `key: value`/, /colon/],
  ["a: 1\n<<<<<<< HEAD\nb: 2\n=======\n", "2:7", /merge conflict/, /Resolve/],
  ["a:\n  b: [1, 2\n  c: 3\nd: 4", "2:6", /not closed/, /Close it/],
  ["a:\n  b: 'text\n  c: 3\n  d: 'more'", "2:6", /not closed/, /Close it/],
  ["a:\n  b: [\n1]\nc: 2\ndoc: x: y", "5:7", /unquoted value/, /quotes/],
  ['{\n  "a": 1,\n  "b": 2,,\n  "c": 3\n}', "3:10", /found ','/, /brackets/],
  ["a: b\u0001", "1:5", /control character/, /Remove/],
  ["doc: |\n  a\u001bb\n  c\nd: 1", "2:4", /control character/, /Remove/],
  ["meta:\n\u00a0\u00a0id: a", "2:1", /no-break space/, /plain spaces/],
  ["meta:\n  id: a\n  title:\u00a0b\n  endian: le", "3:9", /no-break space/, /plain spaces/],
  ["meta:\n  title:\u00a0b\n  id: a", "2:9", /no-break space/, /plain spaces/],
  ["title:\u00a0 a\ndoc: b", "1:7", /no-break space/, /plain spaces/],
  ["title:a\n\ndoc: b", "1:6", /space after its colon/, /key: value/],
  ["meta:\n  title:b\n  id: a", "2:8", /space after its colon/, /key: value/],
  ["```yaml\na: 1\n```", "1:3", /code fence/, /Remove/],
  ["doc: *bold*", "1:6", /alias `\*bold\*` has no/, /quotes/],
  ["a: &x [*x]", "1:8", /no complete anchor/, /Define/],
  ["a: {<<: 1}", "1:5", /merges only maps/, /map/],
  ["[1, 2]: a", "1:1", /key must be a single value/, /quotes/],
  ["a: 1\n---\nb: 2", "3:1", /second YAML document/, /one spec/],
])("%j gets its place, cause and fix", (text, place, message, hint) => {
  const { root, problems } = read(text);
  expect(root).toBeUndefined();
  expect(problems.map((each) => ({ ...each, place: `${each.line}:${each.column}` }))).toMatchObject([
    { severity: "error", place, message: expect.stringMatching(message), hint: expect.stringMatching(hint) },
  ]);
});

describe("limits", () => {
  const nested = (depth, inner = "") => "[".repeat(depth) + inner + "]".repeat(depth);
  const bomb = (wrap) =>
    [
      "a0: &a0 {k: v}",
      ...Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} ${wrap(`*a${n}`)}`),
    ].join("\n");
  const ofSize = (size) => `a: 1\n#${"x".repeat(size - 6)}`;

  test.each([
    ["size", ofSize(limits.specBytes + 1), /larger than the limit of 8 MiB/],
    ["depth of brackets", nested(100_000), /more than 100 levels/],
    ["depth of blocks", "- ".repeat(200), /more than 100 levels/],
    ["depth through aliases", `a: &a ${nested(60)}\nb: ${nested(60, "*a")}`, /more than 100 levels/],
    ["a bomb of lists", bomb((alias) => `[${alias}, ${alias}]`), /aliases expand/],
    ["a bomb of merges", bomb((alias) => `{x: {<<: ${alias}}, y: {<<: ${alias}}}`), /aliases expand/],
    [
      "a long text under many names",
      `a: &a ${"x".repeat(50_000)}\nb: [${"*a,".repeat(100)}]`,
      /aliases expand/,
    ],
    ["the number of values", `[${"{},".repeat(limits.yamlValues)}]`, /more than 1,000,000 keys/],
  ])("%s", (_, text, message) => {
    expect(read(text).problems).toMatchObject([{ rule: "limit", message: expect.stringMatching(message) }]);
  });

  test("what is just inside them is read", () => {
    expect(valueOf(ofSize(limits.specBytes))).toEqual({ a: 1n });
    expect(valueOf(nested(limits.nestingDepth - 1))).toHaveLength(1);
    expect(valueOf(`a: &a {id: b, type: u1}\nb: [${"*a,".repeat(5000)}]`).b).toHaveLength(5000);
  });

  test("a number of a million digits stays text, as converting it takes quadratic time", () => {
    expect(valueOf(`a: ${"9".repeat(1e6)}`).a).toBeTypeOf("string");
  });
});
