import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { checkCollection } from "../../scripts/review/check/index.ts";
import { loadCollection, unitOf } from "../../scripts/spec/collection.ts";
import { checkMutants } from "../review/check/mutations.js";
import { DEFAULTS, inlinePool } from "../review/check/support.js";
import { cli, corpus } from "../support/project.js";

/** The first comment of each file: a path or a line, then the severity. */
const OFFICIAL = /^# (\S+\.ksy):(?: (\/.*)|(\d+):\d+):\n#\s+(error|warning): /gm;

/** Files without such a comment, and what is expected of them instead. */
const UNSTATED = new Map([
  ["expr_sizeof_value_dynamic3.ksy", ["/instances/body_sizeof/value"]], // Its comment is "?".
  ["params_def_subtype_imported.ksy", []], // These two are valid, and only imported by others.
  ["params_def_top_imported.ksy", []],
]);

describe.skipIf(!corpus)("check (needs KSY_CORPUS)", () => {
  test("gives each official diagnostic's path and severity, at the line of that path", async () => {
    const dir = path.join(corpus, "language/errors");
    const names = readdirSync(dir).filter((name) => name.endsWith(".ksy"));
    expect(names.length).toBeGreaterThan(100);
    for (const name of names) {
      const file = path.join(dir, name);
      const found = await checkCollection(inlinePool, loadCollection({ dir, only: [file] }), DEFAULTS);
      const official = [...readFileSync(file, "utf8").matchAll(OFFICIAL)];
      if (official.length === 0) {
        const errors = found.filter(({ severity }) => severity === "error");
        expect
          .soft(
            errors.map((error) => error.path),
            name,
          )
          .toEqual(UNSTATED.get(name));
      }
      for (const [, inFile, yamlPath, line, severity] of official) {
        const place = yamlPath ? { path: yamlPath } : { line: Number(line) };
        const expected = expect.objectContaining({
          file: inFile,
          // The compiler's advice on names is style here.
          severity: severity === "warning" ? expect.stringMatching(/warning|style/) : severity,
          hint: expect.any(String),
          ...place,
        });
        expect.soft(found, name).toContainEqual(expected);
        const key = /\/([a-z_-]+)$/.exec(yamlPath ?? "")?.[1];
        const match = found.find((each) => expected.asymmetricMatch(each));
        if (key && match?.rule !== "yaml-syntax") expect.soft(match?.excerpt.text, name).toContain(`${key}:`);
      }
    }
  });

  test("finds no error and few warnings in the format library", async () => {
    const { status, stdout } = await cli(corpus, "check", "formats", "--format", "json");
    const { problems } = JSON.parse(stdout);
    expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(status).toBe(0);
    expect(problems.filter(({ severity }) => severity === "warning").length).toBeLessThanOrEqual(120);
    expect(problems.filter(({ rule, line }) => rule === "target-failed" && line === 1)).toEqual([]);
    expect(problems.filter(({ rule }) => rule === "constant-comparison").map(({ file }) => file)).toContain(
      "formats/database/gettext_mo.ksy",
    );
    expect(problems.filter(({ rule }) => rule === "boolean-name").map(({ file }) => file)).toEqual([
      "formats/media/tracker_modules/fasttracker_xm_module.ksy",
      "formats/scientific/nt_mdt/nt_mdt.ksy",
    ]);
  });

  test("finds nothing invalid or misordered in the language's valid specs, nor crashes on their mutants", async () => {
    const dir = path.join(corpus, "language/specs");
    const importPaths = [path.join(dir, "ks_path"), path.join(corpus, "formats")];
    const collection = loadCollection({ dir, importPaths });
    const found = await checkCollection(inlinePool, collection, DEFAULTS);
    expect(found.filter(({ severity, rule }) => severity === "error" || rule === "used-before-read")).toEqual(
      [],
    );
    const units = collection.specs.map((spec) => unitOf(collection, spec));
    expect(await checkMutants(units, { seed: 7, numRuns: 1500 })).toBeGreaterThan(50);
  });
});
