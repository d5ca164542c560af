import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { generate } from "../../scripts/targets/generate.ts";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { loadCollection, unitOf } from "../../scripts/spec/collection.ts";
import { targets } from "../../scripts/targets/index.ts";
import { clashSpecs, formatSpecs, keywordSpecs, textSpecs } from "../support/hostile-specs.js";
import { cli, corpus, corpusHas, folderWith } from "../support/project.js";

/** Calls `visit` with each spec of a folder, precompiled. */
async function eachSpec(options, visit) {
  const collection = loadCollection(options);
  for (const spec of collection.specs) {
    visit(spec.id, precompile(unitOf(collection, spec)));
    // The test runner must be able to answer its parent.
    await new Promise(setImmediate);
  }
  return collection.specs.length;
}

describe.skipIf(!corpus)("repairs of the format library", () => {
  const [changed, reported, lacking, hashes] = [new Map(), new Map(), new Map(), new Map()];
  const add = (map, key, id) => map.set(key, [...(map.get(key) ?? []), id].sort());
  const textOf = ({ parser }) => parser?.files.map(({ name, text }) => name + text).join();
  const ids = targets.map(({ id }) => id);

  beforeAll(() =>
    eachSpec({ dir: path.join(corpus, "formats") }, (id, { compiled }) => {
      for (const target of targets) {
        const [official, repaired] = [false, true].map((repairs) => generate(compiled, target, { repairs }));
        if (!repaired.parser) add(lacking, target.id, id);
        if (textOf(official) !== textOf(repaired)?.replace("package formats\n\n", ""))
          add(changed, target.id, id);
        if (repaired.parser?.repairs.some(({ format, kind }) => format === id && kind !== "package"))
          add(reported, target.id, id);
        for (const { name, text } of official.parser?.files ?? [])
          hashes.set(`${id}/src/${target.id}/${name}`, createHash("sha256").update(text).digest("hex"));
      }
    }),
  );

  test.each(ids.filter((id) => id !== "construct"))("%s has output for every format", (target) => {
    expect(lacking.get(target)).toBeUndefined();
  });

  test.each(ids)("%s differs from the official bytes exactly where a repair is reported", (target) => {
    expect(changed.get(target)).toEqual(reported.get(target));
  });

  // Python's values are what a spec means, and TypeScript is this project's own target.
  test.each([
    ["python", ["openpgp_message", "regf", "sudoers_ts", "wmf"]],
    ["python-write", ["openpgp_message", "regf", "sudoers_ts", "wmf"]],
    ["typescript", undefined],
  ])("%s changes only the parsers that are known to be broken", (target, broken) => {
    expect(changed.get(target)).toEqual(broken);
  });

  test.skipIf(!corpusHas("published.tsv"))(
    "leave no trace in official code that the same process writes (needs published.tsv)",
    () => {
      const published = readFileSync(path.join(corpus, "published.tsv"), "utf8");
      const rows = [...published.matchAll(/^(\w+\/src\/\S+)\tbytes\t(\w+)$/gm)];
      expect(rows.flatMap(([, file, hash]) => (hashes.get(file) === hash ? [] : file))).toEqual([]);
      expect(rows.length).toBeGreaterThan(3000);
    },
  );
});

describe.skipIf(!corpus)("the language's own test specs", () => {
  test("all compile, and each target that fails is explained", async () => {
    const dir = path.join(corpus, "language/specs");
    const importPaths = [path.join(dir, "ks_path"), path.join(corpus, "formats")];
    const [refused, unexplained] = [[], []];
    const total = await eachSpec({ dir, importPaths }, (id, { compiled }) => {
      if (!compiled) return void refused.push(id);
      for (const target of targets) {
        const { problem } = generate(compiled, target, { repairs: true });
        if (!problem) continue;
        // Repairs never cost a target that the official compiler has.
        expect(generate(compiled, target, { repairs: false }).problem, `${id} ${target.id}`).toBeDefined();
        if (problem.hint.includes("own words")) unexplained.push(`${id} ${target.id}: ${problem.hint}`);
      }
    });
    expect({ refused, unexplained }).toEqual({ refused: [], unexplained: [] });
    expect(total).toBeGreaterThanOrEqual(331);
  });
});

describe.skipIf(!corpus)("hostile specs", () => {
  const LANGUAGES = [
    "python",
    "python-write",
    "javascript",
    "typescript",
    "ruby",
    "php",
    "lua",
    "go",
    "rust",
    "java",
  ];
  const specs = { ...keywordSpecs, ...formatSpecs, ...clashSpecs, ...textSpecs };
  let results;

  beforeAll(async () => {
    const dir = folderWith(specs);
    const { stdout } = await cli(
      dir,
      "verify",
      ".",
      "--format=json",
      "--level=syntax",
      `--targets=${LANGUAGES}`,
    );
    results = JSON.parse(stdout).targets;
  });

  test.each(LANGUAGES)("pass the parser of %s", (id) => {
    const checks = results.find(({ target }) => target === id).parsers.flatMap(({ checks }) => checks);
    expect(checks.filter(({ error }) => error)).toEqual([]);
    expect(checks).toHaveLength(Object.keys(specs).length);
  });
});
