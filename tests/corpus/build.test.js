import { cpSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { snapshot } from "../support/building.js";
import { corpusArgs, corpusSite } from "../support/corpus-site.js";
import { checkLinks } from "../support/links.js";
import { cli, corpus, corpusHas, folderWith, run } from "../support/project.js";

describe.skipIf(!corpus)("the corpus site (needs KSY_CORPUS)", () => {
  test("has no error, and no broken link or anchor", async () => {
    const { out, stdout } = await corpusSite();
    expect(stdout).toMatch(/^Built 185 formats .* 0 errors/);
    const { checked, broken } = checkLinks(out);
    expect(broken).toEqual([]);
    expect(checked).toBeGreaterThan(100_000);
  });

  test("is the same when one worker of another process has built a share of it", async () => {
    const { out, cacheDir } = await corpusSite();
    const [merged, again] = [folderWith(), folderWith()];
    const shard = await cli(
      corpus,
      "build",
      ...corpusArgs,
      "--shard",
      "5/10",
      "--jobs",
      "1",
      "--cache-dir",
      merged,
    );
    expect(shard.status).toBe(0);
    cpSync(cacheDir, merged, { recursive: true, force: false });
    const assembled = await cli(corpus, "build", ...corpusArgs, "--cache-dir", merged, "--out", again);
    expect(assembled.stdout).toContain("(0 compiled)");
    expect(snapshot(again)).toEqual(snapshot(out));
  });

  describe("without repairs and under a base", () => {
    let out;
    beforeAll(async () => {
      out = path.join(folderWith(), "site");
      const flags = ["--no-repairs", "--no-cache", "--base", "/pr/12/", "--out", out];
      expect((await cli(corpus, "build", ...corpusArgs, ...flags)).status).toBe(0);
    });

    test("has no broken link or anchor", () => expect(checkLinks(out, "/pr/12/").broken).toEqual([]));

    test.skipIf(!corpusHas("published.tsv", "../tools/parity.py"))(
      "matches formats.kaitai.io (needs published.tsv and ../tools/parity.py)",
      async () => {
        const parity = await run("python3", [path.join(corpus, "../tools/parity.py"), out]);
        expect(parity.stdout).toBe("6584 of 6584 published addresses match\n");
      },
    );
  });
});
