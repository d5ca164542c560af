import path from "node:path";
import { describe, expect, test } from "vitest";
import { checkChanges, checkCollection } from "../../../scripts/review/check/index.ts";
import * as tasks from "../../../scripts/review/check/tasks.ts";
import { loadCollection } from "../../../scripts/spec/collection.ts";
import { folderWith } from "../../support/project.js";
import { spec } from "../../support/specs.js";

/** Runs the workers' tasks in this process, which spares each test their start. */
export const inlinePool = { run: async (name, input) => tasks[name](structuredClone(input)) };

export const DEFAULTS = { rules: {}, targets: [], repairs: true };

/** A text is the rest of the spec `main`, whose first two lines are `meta:` and its id. */
const asFiles = (input) => (typeof input === "string" ? { "main.ksy": spec("main", input) } : input);

/** The findings of a folder of files. Its samples are those under `samples/`. */
export function check(input, options = {}) {
  const files = asFiles(input);
  const dir = folderWith(files);
  const hasSamples = Object.keys(files).some((name) => name.startsWith("samples/"));
  const samples = hasSamples ? path.join(dir, "samples") : undefined;
  return checkCollection(inlinePool, loadCollection({ dir }), { ...DEFAULTS, samples, ...options });
}

/** The findings of `current` that `old` does not have. */
export function checkAgainst(old, current, { pool = inlinePool, ...options } = {}) {
  const [before, after] = [old, current].map((input) => loadCollection({ dir: folderWith(asFiles(input)) }));
  return checkChanges(pool, after, before, { ...DEFAULTS, ...options });
}

export const ofRule = (findings, name) => findings.filter(({ rule }) => rule === name);

/**
 * Tests one rule. `reports` maps a title to a spec and then each finding as "line: message"; `accepts`
 * maps a title to a spec that compiles and gives none.
 */
export function testRule(name, { reports, accepts, options }) {
  describe(name, () => {
    test.each(Object.entries(reports))("reports %s", async (_, [input, ...expected]) => {
      const found = ofRule(await check(input, options), name);
      expect(found.map(({ line, message }) => `${line}: ${message}`)).toEqual(expected);
    });
    test.each(Object.entries(accepts))("accepts %s", async (_, input) => {
      const found = await check(input, options);
      expect(found.filter(({ rule, severity }) => rule === name || severity === "error")).toEqual([]);
    });
  });
}
