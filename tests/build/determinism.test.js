import { cpSync, existsSync } from "node:fs";
import { expect, test } from "vitest";
import { shareOf } from "../../scripts/build/format/job.ts";
import { FLAGS, project, SPECS } from "../support/building.js";
import { cli } from "../support/project.js";
import { spec } from "../support/specs.js";

test("shards in separate processes, assembled without compiling, give the site of one cold build", async () => {
  const site = project();
  for (const index of [1, 2]) {
    const shard = await cli(
      site.root,
      "build",
      ...FLAGS,
      "--shard",
      `${index}/2`,
      "--cache-dir",
      `cache-${index}`,
    );
    expect(shard.stdout).toMatch(/^Built [12] formats? .* The results are in cache-/);
    cpSync(site.at(`cache-${index}`), site.at("merged"), { recursive: true });
  }
  expect(existsSync(site.at("dist"))).toBe(false);
  expect((await site.build({ cacheDir: site.at("merged") })).compiled).toBe(0);
  await cli(site.root, "build", "--targets", "python", "--jobs", "2", "--no-cache", "--out", "cold");
  expect(site.snapshot()).toEqual(site.snapshot("cold"));
});

test("a site holds nothing of the place where it was built", async () => {
  const [here, there] = [project(), project()];
  await here.build();
  await there.build();
  expect(here.snapshot()).toEqual(there.snapshot());
});

test("a site does not depend on the order in which its formats were built", async () => {
  const user = (id, padding) =>
    spec(id, `  imports: [/common/label]\nseq:\n  - id: name\n    type: label\n#${padding}\n`);
  const site = project({
    ...SPECS,
    "formats/a.ksy": user("a", ""),
    "formats/b.ksy": user("b", "-".repeat(500)),
  });
  await site.build();
  expect(await site.build()).toMatchObject({ compiled: 0, site: { isChanged: false } });
});

test("shares cover every spec once and are balanced by size", () => {
  const sizes = [90_000, 40_000, 30_000, 20_000, ...Array(60).fill(3000)];
  const jobs = sizes.map((size) => ({ unit: [{ size }] }));
  const shares = [1, 2, 3].map((index) => shareOf(jobs, { index, count: 3 }));
  expect(shares.flat()).toHaveLength(jobs.length);
  expect(new Set(shares.flat()).size).toBe(jobs.length);
  const loads = shares.map((share) => share.reduce((sum, { unit }) => sum + unit[0].size, 0));
  expect(Math.max(...loads) / Math.min(...loads)).toBeLessThan(1.3);
});
