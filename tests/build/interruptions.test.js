import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { FLAGS, project, SPECS } from "../support/building.js";
import { cli, cliPath, run } from "../support/project.js";
import { spec } from "../support/specs.js";

const EDIT = { "formats/dot.ksy": spec("dot", "seq:\n  - id: edited\n    type: u1\n") };
const FOREIGN = { "dist/CNAME": "formats.example\n", "dist/.git/HEAD": "ref: refs/heads/gh-pages\n" };
const LOCK = ".ksy-gallery-work-dist.lock";
const TIDY = [".ksy-gallery-cache", "dist", "formats"];

let wanted;
beforeAll(async () => {
  const site = project({ ...SPECS, ...EDIT });
  await site.build();
  site.write(FOREIGN);
  wanted = site.snapshot();
});

/** A published site, and a build of an edit to it that meets a fault. */
async function interrupted(FAULT, FAULT_CALL, FAULT_PATH, { isCompiled = true } = {}) {
  const site = project();
  await site.build();
  site.write({ ...FOREIGN, ...EDIT });
  if (isCompiled) await site.build({}, { shard: { index: 1, count: 1 } });
  const before = site.snapshot();
  const preload = new URL("../fixtures/disk-fault.mjs", import.meta.url).href;
  const options = { cwd: site.root, env: { FAULT, FAULT_CALL, FAULT_PATH } };
  return {
    site,
    before,
    result: await run(process.execPath, ["--import", preload, cliPath, "build", ...FLAGS], options),
  };
}

async function expectRecovery(site) {
  // Spares the wait for the dead build's lock to go stale.
  if (existsSync(site.at(LOCK))) utimesSync(site.at(LOCK), 0, 0);
  await site.build();
  expect(site.snapshot()).toEqual(wanted);
  expect(readdirSync(site.root).sort()).toEqual(TIDY);
}

describe("a build that is killed", () => {
  test.each([
    ["while it stores a format", "renameSync", "\\.summary$", { isCompiled: false }],
    ["while it writes pages", "writeFileSync", "dot/python\\.html$"],
    ["while it writes the search index", "writeFileSync", "-/search/"],
    ["while it carries unchanged files over", "linkSync", "label/index\\.html$"],
  ])("%s leaves the old site whole", async (_, call, file, options) => {
    const { site, before, result } = await interrupted("SIGKILL", call, file, options);
    expect(result.signal).toBe("SIGKILL");
    expect(site.snapshot()).toEqual(before);
    await expectRecovery(site);
  });

  test("between the two renames of the swap has its site put back by the next, even if that one fails", async () => {
    const { site, before, result } = await interrupted("SIGKILL", "renameSync", "draft-[^/]+ > .*/dist$");
    expect(result.signal).toBe("SIGKILL");
    const pool = { run: () => Promise.reject(new Error("no workers")) };
    await expect(site.build({}, { pool })).rejects.toThrow("no workers");
    expect(site.snapshot()).toEqual(before);
    await expectRecovery(site);
  });

  test("before it moved CNAME and .git into the new site loses neither", async () => {
    const { site, result } = await interrupted("SIGKILL", "renameSync", "/(\\.git|CNAME)$");
    expect(result.signal).toBe("SIGKILL");
    expect(site.read("dot/src/python/dot.py")).toContain("edited");
    await expectRecovery(site);
  });

  test("by Ctrl-C in the middle of the swap finishes it", async () => {
    const { site } = await interrupted("SIGINT", "renameSync", "draft-[^/]+ > .*/dist$");
    expect(site.snapshot()).toEqual(wanted);
  });
});

test.each([
  ["the cache", "\\.tmp$", { isCompiled: false }],
  ["a page", "dot/python\\.html$"],
  ["the marker", "\\.ksy-gallery\\.json$"],
])("a disk that fills up at %s gives status 2 and leaves the old site whole", async (_, file, options) => {
  const { site, before, result } = await interrupted("ENOSPC", "writeFileSync", file, options);
  expect(result.status).toBe(2);
  expect(result.stderr).toMatch(/error: the disk is full.*\n$/);
  expect(site.snapshot()).toEqual(before);
  expect(readdirSync(site.root).sort()).toEqual(TIDY);
  await expectRecovery(site);
});

test.each(["EPERM", "EBUSY"])("renames that meet a passing lock (%s) are tried again", async (code) => {
  const { site, result } = await interrupted(code, "renameSync", "retired|draft-");
  expect(result.status, result.stderr).toBe(0);
  expect(site.snapshot()).toEqual(wanted);
});

test("a search indexer that dies gives status 2 and leaves the old site whole", async () => {
  const site = project();
  await site.build();
  const before = site.snapshot();
  site.write({ ...EDIT, "bin/pagefind": "#!/bin/sh\nhead -c 1 > /dev/null\n" });
  chmodSync(site.at("bin/pagefind"), 0o755);
  await site.build({}, { shard: { index: 1, count: 1 } });
  const env = { PAGEFIND_BINARY_PATH: site.at("bin/pagefind") };
  const { status, stderr } = await run(process.execPath, [cliPath, "build", ...FLAGS], {
    cwd: site.root,
    env,
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining("error: the search index cannot be made")]);
  expect(site.snapshot()).toEqual(before);
});

test("two builds at once corrupt neither the cache nor the site", async () => {
  const site = project({ ...SPECS, ...EDIT });
  const results = await Promise.all(
    ["/one/", "/two/"].map((base) => cli(site.root, "build", ...FLAGS, "--base", base)),
  );
  expect(results.map(({ status }) => status)).toEqual([0, 0]);
  const { base } = JSON.parse(readFileSync(site.at("dist/.ksy-gallery.json")));
  expect((await site.build({ base, out: site.at("alone") })).compiled).toBe(0);
  expect(site.snapshot()).toEqual(site.snapshot("alone"));
});

test("a build that was suspended until another took its lock publishes nothing", async () => {
  const site = project();
  await site.build();
  const before = site.snapshot();
  site.write(EDIT);
  const takeOver = (stage) => {
    const work = site.at(".ksy-gallery-work-dist");
    if (stage.startsWith("Indexing"))
      for (const name of readdirSync(work)) rmSync(`${work}/${name}`, { recursive: true });
  };
  await expect(site.build({}, { progress: takeOver })).rejects.toThrow("another build took over");
  expect(site.snapshot()).toEqual(before);
});
