import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { failureLines, tableLines } from "../../scripts/verify/table.ts";
import { awkwardSpecs, followReadme, packager, unpack } from "../support/bundles.js";
import { cliPath, corpus, folderWith, run } from "../support/project.js";

const FORMATS = 185;

let env;

/** Runs `verify`, and gives for each target the parsers that passed a level and the errors of the others. */
async function verify(dir, ...flags) {
  const args = [cliPath, "verify", dir, "--format=json", ...flags];
  const { stdout, stderr } = await run(process.execPath, args, { cwd: folderWith(), env });
  if (!stdout) throw new Error(stderr);
  const { targets } = JSON.parse(stdout);
  // The log of a run is where the table of docs/parsers.md comes from.
  if (dir.startsWith(corpus)) console.log([...failureLines(targets), ...tableLines(targets)].join("\n"));
  return (id, level) => {
    const { parsers } = targets.find(({ target }) => target === id);
    const checks = parsers.flatMap(({ format, checks }) => checks.map((check) => ({ format, ...check })));
    const ran = checks.filter((check) => check.level === level);
    return {
      passed: ran.filter(({ error }) => !error).length,
      errors: ran.flatMap(({ format, error }) => (error ? `${format}: ${error}` : [])),
    };
  };
}

describe.skipIf(!corpus)("verify", () => {
  // Following a bundle's README puts its runtime where `verify` looks for it.
  beforeAll(async () => {
    const [python, ...others] = ["python", "java", "go"].map((id) =>
      unpack(packager(awkwardSpecs, "main")(id).zip),
    );
    await Promise.all([python, ...others].map((folder) => followReadme(folder, /^Install/)));
    env = { PATH: `${path.join(python, ".venv/bin")}${path.delimiter}${process.env.PATH}` };
  });

  describe("on the corpus", () => {
    let parsed, built;
    beforeAll(async () => {
      const [formats, samples] = [path.join(corpus, "formats"), path.join(corpus, "samples")];
      parsed = await verify(formats, "--targets=ruby,php,lua,rust", "--level=syntax");
      built = await verify(formats, "--targets=python,python-write,javascript,java,go", "--samples", samples);
    });

    test.each(["ruby", "php", "lua", "rust"])("every %s parser is valid syntax", (target) => {
      expect(parsed(target, "syntax")).toEqual({ passed: FORMATS, errors: [] });
    });

    test.each(["python", "python-write", "javascript", "java", "go"])(
      "every %s parser is valid syntax",
      (target) => {
        expect(built(target, "syntax")).toEqual({ passed: FORMATS, errors: [] });
      },
    );

    test.each([
      ["python", FORMATS],
      ["python-write", FORMATS],
      ["javascript", FORMATS],
      ["java", 180],
      ["go", 170],
    ])("in %s, at least %i compile or load", (target, least) => {
      const { passed, errors } = built(target, "compile");
      expect(passed, errors.join("\n")).toBeGreaterThanOrEqual(least);
    });

    test.each(["python", "python-write", "javascript", "java", "go"])(
      "the %s examples run on the samples",
      (target) => {
        const { passed, errors } = built(target, "samples");
        expect(errors).toEqual([]);
        expect(passed).toBeGreaterThanOrEqual(10);
      },
    );
  });

  test("the examples of awkward specs compile and run", async () => {
    const bytes = Buffer.from("\x01\x02\x03\x04\x05\x06hi and some more bytes", "latin1");
    const ids = ["data", "example", "files", "main", "reserved_words"];
    const samples = folderWith(Object.fromEntries(ids.map((id) => [`${id}/sample`, bytes])));
    const targets = ["python", "python-write", "java", "java-write", "go"];
    const results = await verify(awkwardSpecs, `--targets=${targets}`, "--samples", samples);
    for (const target of targets) {
      expect(results(target, "compile"), target).toEqual({ passed: ids.length + 1, errors: [] });
      expect(results(target, "samples"), target).toEqual({ passed: ids.length, errors: [] });
    }
  });

  test("each language's own parser rejects broken code", async () => {
    const doc = String.raw`*/ \" \"\"\" ) (\n) (`;
    const broken = `meta: {id: broken}\ndoc: "${doc}"\nseq: [{id: end, type: u1}]\ntypes: {match: {}}\n`;
    const dir = folderWith({ "broken.ksy": broken, "fine.ksy": "meta: {id: fine}\n" });
    const targets = ["python", "javascript", "java", "php", "lua", "rust"];
    const results = await verify(dir, `--targets=${targets}`, "--no-repairs");
    for (const target of targets)
      expect(results(target, "syntax"), target).toEqual({
        passed: 1,
        errors: [expect.stringMatching(/^broken: /)],
      });
  });
});
