import { describe, expect, test } from "vitest";
import { packager, textsOf } from "../support/bundles.js";
import { compilerOf } from "../support/parsers.js";
import { folderWith } from "../support/project.js";
import { spec } from "../support/specs.js";

const textOf = (body) => spec("main", `  endian: le\nseq:\n  - {id: a, type: u1}\n${body}`);
const schemaFor = (body, repairs) => compilerOf({ "main.ksy": textOf(body) })("construct", repairs);

test.each([
  ["  - {id: f, size: a * 2}", "FixedSized(this.a * 2, "],
  ["  - {id: f, type: u1, if: a > 0 and a < 9}", "If(lambda this: ((this.a > 0) and (this.a < 9)), "],
  ["  - {id: f, size: _index, repeat: expr, repeat-expr: 2}", "FixedSized(this._index, "],
  ["  - {id: f, type: strz, size: 4, encoding: ASCII}", "include=False, require=False)"],
  ["instances: {v: {value: not a == 1}, w: {value: v}}", "Computed(lambda this: (not (this.a == 1)))"],
])("Construct is offered for %j", (body, code) => {
  const schema = schemaFor(body);
  expect(schema.obstacles).toBeUndefined();
  expect(schema.code).toContain(code);
});

describe("Construct is not offered", () => {
  test.each([
    ["  - {id: f, type: b3}", "bit fields"],
    ["  - {id: f, size: 2, process: zlib}", "`process`"],
    ["  - {id: f, size: _io.size - 1}", "`_io`"],
    ["  - {id: f, type: t(1)}\ntypes: {t: {params: [{id: p, type: u1}]}}", "params"],
    ["  - {id: f, size: v}\ninstances: {v: {value: a + 1}}", "a member that Construct has not read yet"],
    ["instances: {v: {value: w}, w: {value: a}}", "a member that Construct has not read yet"],
    ["instances: {v: {pos: a, type: main}}", "an instance that recurses"],
  ])("for %j", (body, obstacle) => {
    expect(schemaFor(body).obstacles).toEqual([obstacle]);
  });

  test("without the repairs that it needs", () => {
    expect(schemaFor("  - {id: f, type: u1, if: not a == 0}", false).obstacles).toHaveLength(1);
  });

  test("and then has no example", () => {
    const { usage, zip } = packager(
      folderWith({ "main.ksy": textOf("  - {id: f, type: b3}") }),
      "main",
    )("construct");
    expect(usage.sections).toEqual([]);
    expect(Object.keys(textsOf(zip))).toEqual(["README.md", "main.py", "specs/main.ksy"]);
  });
});
