import path from "node:path";
import { expect, test } from "vitest";
import { loadCollection, unitOf } from "../../../scripts/spec/collection.ts";
import { projectRoot } from "../../support/project.js";
import { checkMutants } from "./mutations.js";

test("a mutated spec gives located problems, and never crashes a rule", async () => {
  const collection = loadCollection({ dir: path.join(projectRoot, "formats") });
  const units = collection.specs.map((spec) => unitOf(collection, spec)).filter((unit) => unit.length <= 2);
  expect(await checkMutants(units, { seed: 5, numRuns: 80 })).toBeGreaterThan(3);
});
