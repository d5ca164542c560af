import { expect, test } from "vitest";
import { TaskLost } from "../../../scripts/workers/pool.ts";
import { folderWith } from "../../support/project.js";
import { spec } from "../../support/specs.js";
import { checkAgainst, inlinePool, ofRule } from "./support.js";

const bytes = (id) => `      - id: ${id}\n        type: u1\n        repeat: expr\n        repeat-expr: 4\n`;
const withFields = (fields, type = "head") => `types:\n  ${type}:\n    seq:\n${fields}`;
const OLD = withFields(bytes("a"));
const summary = (findings) => findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);

test.each([
  ["lines are added above", `# Note\n\n${OLD}`],
  ["a field is inserted before it", withFields(`      - { id: z, size: 1 }\n${bytes("a")}`)],
  ["its type is renamed", withFields(bytes("a"), "header")],
  ["its field is rewritten", withFields("      - { id: a, type: u1, repeat: expr, repeat-expr: 8 }")],
  ["its file moves", { "image/main.ksy": spec("main", OLD) }],
  ["its file and its id are renamed", { "other.ksy": spec("other", OLD) }],
])("a problem stays old when %s", async (_, current) => {
  expect(summary(await checkAgainst(OLD, current))).toEqual([]);
});

test("a second copy of an old mistake is new, wherever it is inserted", async () => {
  expect(summary(await checkAgainst(OLD, withFields(bytes("z") + bytes("a"))))).toEqual([
    "main.ksy:8 byte-array",
  ]);
  expect(summary(await checkAgainst(OLD, withFields(bytes("a") + bytes("z"))))).toEqual([
    "main.ksy:12 byte-array",
  ]);
});

test("a copy of a spec brings new problems, and clashes with the original", async () => {
  const found = await checkAgainst(OLD, { "main.ksy": spec("main", OLD), "a/main.ksy": spec("main", OLD) });
  expect(summary(ofRule(found, "byte-array"))).toEqual(["a/main.ksy:8 byte-array"]);
  expect(summary(ofRule(found, "duplicate-id"))).toEqual([
    "a/main.ksy:2 duplicate-id",
    "main.ksy:2 duplicate-id",
  ]);
});

const importer = spec("main", "  imports: [lib]\nseq: [{ id: a, type: 'lib::part' }]");

test("a change that breaks an untouched importer is new there", async () => {
  const withType = (name) => ({ "main.ksy": importer, "lib.ksy": spec("lib", `types: { ${name}: {} }`) });
  expect(summary(await checkAgainst(withType("part"), withType("piece")))).toEqual(["main.ksy:4 compiler"]);
});

test("an old error in an import stays old when its line and folder change", async () => {
  const broken = spec("lib", "seq: [{ id: a, type: nothing }]");
  const old = { "main.ksy": importer, "lib.ksy": broken };
  expect(await checkAgainst(old, { "x/main.ksy": importer, "x/lib.ksy": `# Note\n${broken}` })).toEqual([]);
});

test("a sample is new only if it parsed before", async () => {
  const samples = folderWith({ "main/one.bin": "1", "main/empty.bin": "" });
  const reading = (id, size) => `seq: [{ id: ${id}, size: ${size} }]`;
  const found = await checkAgainst(reading("a", 1), reading("b", 2), { samples });
  expect(found.map(({ message }) => message)).toEqual([
    expect.stringContaining("the sample one.bin does not parse"),
  ]);
});

test("only changed specs are compiled, and a lost worker costs one spec", async () => {
  const compiled = [];
  const pool = {
    async run(name, input) {
      compiled.push(input.unit[0].file);
      if (input.unit[0].id === "slow") throw new TaskLost("it took too long");
      return inlinePool.run(name, input);
    },
  };
  const same = { "same.ksy": spec("same", OLD) };
  const current = { ...same, "main.ksy": spec("main", OLD), "slow.ksy": spec("slow") };
  const found = await checkAgainst({ ...same, "main.ksy": spec("main") }, current, { pool });
  expect(summary(found)).toEqual(["slow.ksy:1 limit", "main.ksy:8 byte-array"]);
  expect(compiled.sort()).toEqual(["main.ksy", "main.ksy", "slow.ksy"]);
});
