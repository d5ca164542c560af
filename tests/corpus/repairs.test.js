import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { generate } from "../../scripts/targets/generate.ts";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { loadCollection, unitOf } from "../../scripts/spec/collection.ts";
import { targets } from "../../scripts/targets/index.ts";
import { clashSpecs, formatSpecs, keywordSpecs, textSpecs } from "../support/hostile-specs.js";
import { cli, corpus, folderWith } from "../support/project.js";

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
  const [changed, reported] = [new Map(), new Map()];
  const add = (map, key, id) => map.set(key, [...(map.get(key) ?? []), id].sort());
  const textOf = ({ parser }) => parser?.files.map(({ name, text }) => name + text).join();

  beforeAll(() =>
    eachSpec({ dir: path.join(corpus, "formats") }, (id, { compiled }) => {
      for (const target of targets) {
        const [official, repaired] = [false, true].map((repairs) => generate(compiled, target, { repairs }));
        if (textOf(official) !== textOf(repaired)?.replace("package formats\n\n", ""))
          add(changed, target.id, id);
        if (repaired.parser?.repairs.some(({ format, kind }) => format === id && kind !== "package"))
          add(reported, target.id, id);
      }
    }),
  );

  test.each(targets.map(({ id }) => id))(
    "%s differs from the official bytes exactly where a repair is reported",
    (target) => {
      expect(changed.get(target)).toEqual(reported.get(target));
    },
  );

  test.each([
    ["python", ["openpgp_message", "regf", "sudoers_ts", "wmf"]],
    ["python-write", ["openpgp_message", "regf", "sudoers_ts", "wmf"]],
    // In `openpgp_message` a type and an enum have one name; in `lvm2` a nested type replaces its parent.
    ["php", ["bson", "btrfs_stream", "mach_o", "openpgp_message"]],
    ["javascript", ["lvm2"]],
    ["perl", ["broadcom_trx", "dcmp_2", "mifare_classic"]],
    ["ruby", undefined],
  ])("%s changes only the parsers that are known to be broken", (target, broken) => {
    expect(changed.get(target)).toEqual(broken);
  });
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
  const LANGUAGES = ["python", "python-write", "javascript", "ruby", "php", "lua", "go", "rust", "java"];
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
    // Go has no parser for encodings that it does not know.
    expect(checks).toHaveLength(Object.keys(specs).length - (id === "go" ? 1 : 0));
  });
});
