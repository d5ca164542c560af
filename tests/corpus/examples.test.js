import path from "node:path";
import { expect, test } from "vitest";
import { precompile } from "../../lib/compiler/precompile.js";
import { examplesOf } from "../../lib/inspect/example/index.js";
import { loadCollection, unitOf } from "../../lib/spec/collection.js";
import { corpus } from "../support/project.js";

test.skipIf(!corpus)(
  "nearly every format of the library has examples, and they reach most of its fields",
  async () => {
    const collection = loadCollection({ dir: path.join(corpus, "formats") });
    const totals = { formats: 0, fields: 0, reached: 0 };
    for (const spec of collection.specs) {
      const { compiled } = precompile(unitOf(collection, spec));
      const { files, goals, obstacle } = examplesOf(compiled);
      if (files.length > 0) totals.formats++;
      else expect(obstacle).toMatch(/`\w/);
      totals.fields += compiled.formats[0].types.flatMap(({ fields, instances }) => [
        ...fields,
        ...instances,
      ]).length;
      totals.reached += goals.filter(({ kind, isReached }) => kind === "field" && isReached).length;
      // The test runner must be able to answer its parent.
      await new Promise(setImmediate);
    }
    console.log(totals);
    expect(totals.formats).toBeGreaterThanOrEqual(180);
    expect(totals.reached / totals.fields).toBeGreaterThan(0.9);
  },
);
