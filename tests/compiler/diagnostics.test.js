import { expect, test } from "vitest";
import { spec } from "../support/specs.js";
import { check } from "../review/check/support.js";

const errorsOf = async (input) => (await check(input)).filter(({ severity }) => severity === "error");
const field = (keys) => `seq:\n  - id: len\n    type: u1\n  - id: body\n${keys.replace(/^/gm, "    ")}`;

test.each([
  [
    "a misspelt key",
    field("type: u1\nreapet: eos"),
    "8:5 /seq/1/reapet",
    /^unknown key/,
    "Did you mean `repeat`?",
  ],
  [
    "a misspelt key that is needed",
    field("tpye: u1"),
    "6:5 /seq/1",
    /must be specified/,
    "Did you mean `type`?",
  ],
  ["a number that is no byte", field("contents: [1, 0x500]"), "7:5 /seq/1/contents", /^value 1280/, ""],
  [
    "a misspelt field",
    field("size: lem"),
    "7:5 /seq/1/size",
    /^unable to access 'lem'/,
    "Did you mean `len`?",
  ],
  [
    "a misspelt type",
    `${field("type: heder")}\ntypes: { header: {} }`,
    "7:5 /seq/1/type",
    /'heder'/,
    "`header`",
  ],
  [
    "a number as a condition",
    field("size: 1\nif: len"),
    "8:5 /seq/1/if",
    /expected boolean, got u1$/,
    "!= 0",
  ],
  ["a C operator", field("size: 1\nif: len > 0 && true"), "8:5 /seq/1/if", /^parsing expression/, "`and`"],
  [
    "a case's label",
    field("type:\n  switch-on: len\n  cases:\n    1: u1\n    '\"a\"': u1"),
    "11:9 /seq/1/type/cases/Str(a)",
    /^can't compare u1 and string$/,
    ".to_i",
  ],
  [
    "a case's unknown type",
    field("type:\n  switch-on: len\n  cases:\n    1: u1\n    2: nowhere"),
    "11:9 /seq/1/type/cases/IntNum(2)",
    /^unable to find type 'nowhere'/,
    "types",
  ],
  [
    "a name that the compiler refuses without a place",
    field("type:\n  switch-on: kind\n  cases: { 1: u1 }"),
    "8:7 /seq/1/type/switch-on",
    /^unable to access 'kind'/,
    "_parent",
  ],
  ["a malformed check", field("type: u1\nvalid: 1 +"), "8:5 /seq/1/valid", /^parsing expression/, "operand"],
  [
    "a repeated id",
    "seq:\n  - { id: a, size: 1 }\n  - { id: a, size: 1 }",
    "5:7 /seq/1/id",
    /^duplicate/,
    "Rename",
  ],
  [
    "fields without `seq`",
    "types:\n  a:\n    - id: x\n      size: 1",
    "4:3 /types/a",
    /^expected map, got a list$/,
    "`seq:`",
  ],
  [
    "a number as a parent",
    `${field("type: a\nparent: 1")}\ntypes: { a: {} }`,
    "8:5 /seq/1/parent",
    /^`parent` .* s1 found$/,
    "_root",
  ],
  ["a type with dots", field("type: parts.head"), "7:5 /seq/1/type", /^parsing expression/, "`parts::head`"],
  [
    "a forgotten enum",
    `${field("type:\n  switch-on: len\n  cases: { ops::get: u1 }")}\nenums: { ops: { 1: get } }`,
    "9:16 /seq/1/type/cases/EnumByLabel(identifier(ops),identifier(get),typeId(false,List(),false))",
    /^can't compare/,
    "Add `enum: ops` to `len`",
  ],
  [
    "an enum on a switch",
    field("enum: ops\ntype: { switch-on: len, cases: { 0: u1 } }"),
    "7:5 /seq/1/enum",
    /^unknown key/,
    "value instance",
  ],
  [
    "a misspelt value with an enum",
    "instances: { code: { value: 1 }, k: { value: coed, enum: e } }\nenums: { e: { 1: a } }",
    "3:39 /instances/k/value",
    /'coed'/,
    "`code`",
  ],
  [
    "a byte order's case",
    "  endian: { switch-on: _io.eof, cases: { 1: be, _: le } }",
    "3:42 /meta/endian/cases/IntNum(1)",
    /^can't compare boolean/,
    "one type",
  ],
  [
    "`_index` in a condition",
    field("size: _index\nrepeat: eos\nif: _index > 0"),
    "9:5 /seq/1/if",
    /before the loop$/,
    "param",
  ],
  [
    "`_index` in a position",
    "instances: { a: { pos: _index, type: u1, repeat: eos } }",
    "3:19 /instances/a/pos",
    /before the loop$/,
    "param",
  ],
  ["`_index` without a loop", field("size: _index"), "7:5 /seq/1/size", /nothing repeats$/, "param"],
  ["an empty doc", "doc:", "3:1 /doc", /^expected string, got null$/, "Give the key a value"],
  [
    "instances that need each other",
    "instances:\n  a: { value: b }\n  b: { value: a }",
    "5:8 /instances/b/value",
    /^the type of `a` is undecided$/,
    "itself",
  ],
  ["a list as a key", "enums:\n  a:\n    [1, 2]: x", "5:5 /enums/a", /^a key must be/, "quotes"],
])("%s", async (_, body, place, message, hint) => {
  const [error] = await errorsOf(body);
  expect(`${error.line}:${error.column} ${error.path}`).toBe(place);
  expect(error.message).toMatch(message);
  expect(error.hint).toContain(hint);
  expect(error.excerpt.text).toBe(spec("main", body).split("\n")[error.line - 1]);
});

test("an error without a place in an import is placed in that import", async () => {
  const errors = await errorsOf({
    "main.ksy": spec("main", "  imports: [lib]"),
    "lib.ksy": spec("lib", "types:\n  part:\n    seq: [{ id: a, size: _parent.len }]"),
  });
  expect(errors).toMatchObject([
    { file: "lib.ksy", line: 5, path: "/types/part/seq/0/size" },
    { file: "main.ksy", line: 3, rule: "import-broken" },
  ]);
});

test("the excerpt of a long line is the part around the problem", async () => {
  const json = JSON.stringify({
    meta: { id: "main" },
    doc: "x".repeat(5000),
    seq: [{ id: "a", type: "nothing" }],
  });
  const [{ excerpt }] = await errorsOf({ "main.ksy": json });
  expect(excerpt.text.length).toBeLessThan(200);
  expect(excerpt.text.slice(excerpt.column - 1)).toBe('"type":"nothing"}]}');
});
