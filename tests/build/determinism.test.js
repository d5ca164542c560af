import { cpSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { shareOf } from "../../scripts/build/format/job.ts";
import { project, snapshot, SPECS } from "../support/building.js";
import { cli, projectRoot } from "../support/project.js";
import { spec } from "../support/specs.js";
import { starterSite } from "../support/starter-site.js";

test("shards in separate processes, assembled without compiling, give the site of one cold build", async () => {
  const { at } = project({});
  const build = (...args) =>
    cli(projectRoot, "build", "formats", "--samples", "formats/samples", "--jobs", "1", ...args);
  for (const index of [1, 2]) {
    const shard = await build(
      "--shard",
      `${index}/2`,
      "--cache-dir",
      at(`cache-${index}`),
      "--out",
      at("unused"),
    );
    expect(shard.status).toBe(0);
    cpSync(at(`cache-${index}`), at("merged"), { recursive: true });
  }
  const assembled = await build("--cache-dir", at("merged"), "--out", at("site"));
  expect(assembled.stdout).toContain("(0 compiled)");
  expect(readdirSync(at()).sort()).toEqual(["cache-1", "cache-2", "merged", "site"]);
  expect(snapshot(at("site"))).toEqual(snapshot((await starterSite()).out));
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
