import path from "node:path";
import { describe, expect, test } from "vitest";
import { agreementByTarget, allAgreeing, whichAgree } from "../support/highlighting.js";
import { corpus } from "../support/project.js";

/** Plain Shiki needs minutes for every spec, so a run takes one in so many. */
const every = Number(process.env.KSY_HIGHLIGHT_EVERY ?? 16);

describe.skipIf(!corpus)("colours agree with plain Shiki (needs KSY_CORPUS)", () => {
  test.each(["formats", "language/specs"])(
    "in %s",
    async (folder) => {
      const dir = path.join(corpus, folder);
      const importPaths = folder === "formats" ? [] : [path.join(dir, "ks_path")];
      const totals = await agreementByTarget({ dir, importPaths }, (_, index) => index % every === 0);
      console.table(totals);
      expect(whichAgree(totals)).toEqual(allAgreeing);
    },
    3_600_000,
  );
});
