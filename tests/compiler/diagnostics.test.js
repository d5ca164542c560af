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
