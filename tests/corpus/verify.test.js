import { readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { failureLines, tableLines } from "../../scripts/verify/table.ts";
import { awkwardSpecs } from "../support/bundles.js";
import { cliPath, corpus, folderWith, run } from "../support/project.js";
import { installRuntimes } from "../support/runtimes.js";

const FORMATS = 185;
const RUNNABLE = ["python", "python-write", "javascript", "typescript", "java", "go"];

/** Runs `verify`, and gives its report on each target. */
async function verify(dir, ...flags) {
  const args = [cliPath, "verify", dir, "--format=json", ...flags];
  const { stdout, stderr } = await run(process.execPath, args, { cwd: folderWith() });
  if (!stdout) throw new Error(stderr);
  const { targets } = JSON.parse(stdout);
  // The log of a run is where the table of docs/parsers.md comes from.
  if (dir.startsWith(corpus)) console.log([...failureLines(targets), ...tableLines(targets)].join("\n"));
  return targets;
}

function checksOf(targets, id, level) {
  const { parsers } = targets.find(({ target }) => target === id);
  const checks = parsers.flatMap(({ format, checks }) => checks.map((check) => ({ format, ...check })));
  return checks.filter((check) => check.level === level);
}

/** How many of a target's parsers passed a level, and the errors of the others. */
function outcome(targets, id, level) {
  const ran = checksOf(targets, id, level);
  return {
    passed: ran.filter(({ error }) => !error).length,
    errors: ran.flatMap(({ format, error }) => (error ? `${format}: ${error}` : [])),
  };
}

/** How many files were compared with `dump`, how many of those were generated, and how many agreed. */
function fileCounts(targets, id) {
  const counts = checksOf(targets, id, "samples").flatMap(({ files }) => files ?? []);
  const sum = (key) => counts.reduce((total, files) => total + (files[key] ?? 0), 0);
  return { compared: sum("compared"), generated: sum("generated"), agreed: sum("agreed") };
}

describe.skipIf(!corpus)("verify", () => {
  beforeAll(installRuntimes);

  describe("on the corpus", () => {
    let parsed, built;
    beforeAll(async () => {
      const [formats, samples] = [path.join(corpus, "formats"), path.join(corpus, "samples")];
      parsed = await verify(formats, "--targets=ruby,php,lua,rust", "--level=syntax");
      built = await verify(formats, `--targets=${RUNNABLE}`, "--samples", samples);
    });

    test.each(["ruby", "php", "lua", "rust"])("every %s parser is valid syntax", (target) => {
      expect(outcome(parsed, target, "syntax")).toEqual({ passed: FORMATS, errors: [] });
    });

    test.each(RUNNABLE)("every %s parser is valid syntax, and compiles or loads", (target) => {
      for (const level of ["syntax", "compile"])
        expect(outcome(built, target, level), level).toEqual({ passed: FORMATS, errors: [] });
    });

    test.each(RUNNABLE)("%s gives the values of `dump` on every sample and generated example", (target) => {
      const { passed, errors } = outcome(built, target, "samples");
      const { compared, generated, agreed } = fileCounts(built, target);
      expect(errors).toEqual([]);
      expect(agreed).toBe(compared);
      expect(passed).toBeGreaterThanOrEqual(170);
      expect(generated).toBeGreaterThanOrEqual(passed);
      expect(compared - generated).toBeGreaterThanOrEqual(30);
    });
  });

  test("the same comparison finds the known faults of the official Go and Java parsers", async () => {
    const specs = ["game/doom_wad", "media/avi", "serialization/msgpack"].map((name) => `${name}.ksy`);
    const dir = folderWith(
      Object.fromEntries(specs.map((name) => [name, readFileSync(path.join(corpus, "formats", name))])),
    );
    const results = await verify(dir, "--targets=go,java", "--no-repairs", "--trust-specs");
    const including = (...faults) =>
      expect.arrayContaining(faults.map((fault) => expect.stringMatching(fault)));
    // Go hides the bytes of a switch's default case.
    expect(outcome(results, "go", "samples").errors).toEqual(
      including(/^doom_wad: .*contents` is null, and should be "/, /^avi: .*data` is null, and should be "/),
    );
    // Java computes in 32 bits, and loses the number of an enum value that has no name.
    expect(outcome(results, "java", "samples").errors).toEqual(
      including(/^msgpack: .*` is -?\d+, and should be -?\d{10,}/, /^avi: .*` is null, and should be \d+/),
    );
  });

  test("the examples of awkward specs compile and run", async () => {
    const bytes = Buffer.from("\x01\x02\x03\x04\x05\x06hi and some more bytes", "latin1");
    const ids = ["data", "example", "files", "main", "reserved_words"];
    const samples = folderWith(Object.fromEntries(ids.map((id) => [`${id}/sample`, bytes])));
    const targets = ["python", "python-write", "typescript", "java", "java-write", "go"];
    const results = await verify(awkwardSpecs, `--targets=${targets}`, "--samples", samples);
    for (const target of targets) {
      expect(outcome(results, target, "compile"), target).toEqual({ passed: ids.length + 1, errors: [] });
      expect(outcome(results, target, "samples"), target).toEqual({ passed: ids.length, errors: [] });
    }
  });

  test("each language's own parser rejects broken code", async () => {
    const doc = String.raw`*/ \" \"\"\" ) (\n) (`;
    const broken = `meta: {id: broken}\ndoc: "${doc}"\nseq: [{id: end, type: u1}]\ntypes: {match: {}}\n`;
    const dir = folderWith({ "broken.ksy": broken, "fine.ksy": "meta: {id: fine}\n" });
    const targets = ["python", "javascript", "java", "php", "lua", "rust"];
    const results = await verify(dir, `--targets=${targets}`, "--no-repairs");
    for (const target of targets)
      expect(outcome(results, target, "syntax"), target).toEqual({
        passed: 1,
        errors: [expect.stringMatching(/^broken: /)],
      });
  });
});
