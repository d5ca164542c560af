import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { generate } from "../../scripts/targets/generate.ts";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { sampleReader } from "../../scripts/inspect/node/samples.ts";
import { loadCollection, unitOf } from "../../scripts/spec/collection.ts";
import { findSamples } from "../../scripts/spec/samples.ts";
import { targetById, targetIds } from "../../scripts/targets/index.ts";
import { checkMutations } from "../support/mutation.js";
import { cli, projectRoot } from "../support/project.js";
import { precompileFiles, spec } from "../support/specs.js";
import { sampleValues } from "./sample-values.js";

const dir = path.join(projectRoot, "formats");
const collection = loadCollection({ dir });
const units = collection.specs.map((each) => unitOf(collection, each));
const compiled = new Map(units.map((unit) => [unit[0].id, precompile(unit).compiled]));
const samples = [...findSamples(dir, compiled.keys())].flatMap(([id, files]) =>
  files.map((sample) => ({ ...sample, id, key: `${id}/${sample.name}` })),
);

test("the starter specs pass check --strict", async () => {
  const { status, stdout, stderr } = await cli(projectRoot, "check", "--strict", "--jobs=1", "--format", "json", "formats");
  expect(JSON.parse(stdout).problems).toEqual([]);
  expect(status, stderr).toBe(0);
});

test.each([...compiled.keys()])("%s generates for every target", (id) => {
  const problems = targetIds.flatMap(
    (target) => generate(compiled.get(id), targetById(target), { repairs: false }).problem ?? [],
  );
  expect(problems).toEqual([]);
});

test("every spec that can be read alone has a sample, and every sample has known values", () => {
  const readable = [...compiled].filter(([, { formats }]) => formats[0].types[0].params.length === 0);
  expect(new Set(samples.map(({ id }) => id))).toEqual(new Set(readable.map(([id]) => id)));
  expect(samples.map(({ key }) => key).sort()).toEqual(Object.keys(sampleValues).sort());
});

describe.each(samples)("$key", ({ id, key, path: file, credit }) => {
  test("says how it was made", () => {
    expect(credit).toMatch(/^SPDX-License-Identifier: .+\n\nMade with .+:\n\n {4}\S/);
  });

  test("reads as other tools report it", () => {
    const { failures, value } = sampleReader(compiled.get(id)).read(readFileSync(file));
    expect(failures).toEqual([]);
    expect(value).toMatchObject(sampleValues[key]);
  });
});

// From the tables of examples in DWARF 5, section 7.6.
test.each([
  ["02", false, 2],
  ["7f", false, 127],
  ["8001", false, 128],
  ["b964", false, 12857],
  ["7e", true, -2],
  ["ff00", true, 127],
  ["817f", true, -127],
  ["ff7e", true, -129],
])("LEB128 %s, signed: %s, is %i", (hex, isSigned, expected) => {
  const { compiled: user } = precompileFiles({
    "main.ksy": spec("main", `  imports: [leb128]\nseq: [{ id: number, type: leb128(${isSigned}) }]\n`),
    "leb128.ksy": collection.byFile.get("common/leb128.ksy").bytes,
  });
  expect(sampleReader(user).read(Buffer.from(hex, "hex")).value.number.value).toBe(expected);
});

test("a mutated starter spec gives a parser or a located problem", () => {
  const outcomes = checkMutations(units, { seed: 1, numRuns: 120 });
  expect(outcomes.compiled).toBeGreaterThan(10);
  expect(outcomes.refused).toBeGreaterThan(10);
});
