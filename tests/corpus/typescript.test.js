import path from "node:path";
import { expect, test } from "vitest";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { loadCollection, unitOf } from "../../scripts/spec/collection.ts";
import { generate } from "../../scripts/targets/typescript/generator.ts";
import { corpus } from "../support/project.js";
import { typeErrors } from "../support/typescript.js";

test.skipIf(!corpus).each([
  ["formats", 185],
  ["large", 1],
])("all parsers of %s pass tsc --strict, with no `any` and no suppression", async (folder, count) => {
  const collection = loadCollection({ dir: path.join(corpus, folder) });
  const files = {};
  for (const spec of collection.specs) {
    for (const { name, text } of generate(precompile(unitOf(collection, spec)).compiled.formats).files)
      files[name] = text;
    // The test runner must be able to answer its parent.
    await new Promise(setImmediate);
  }
  expect(Object.keys(files)).toHaveLength(count + 1);
  expect(await typeErrors(files)).toBe("");
  const code = Object.values(files).join("\n");
  expect(
    code.replace(/"(?:\\.|[^"\\\n])*"|\/\*.*?\*\/|\/\/[^\n]*/gs, "").match(/(?:[:<|]|\bas) ?any\b/g),
  ).toBeNull();
  expect(code.match(/[^\\]@ts-/g)).toBeNull();
});
