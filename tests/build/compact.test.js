import { gunzipSync } from "node:zlib";
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { noteBuild } from "../../scripts/cli/build-report.ts";
import { FLAGS, project, SPECS } from "../support/building.js";
import { LARGE_SPECS } from "../support/compact.js";
import { cli } from "../support/project.js";

test("a compact site lacks only sources, bundles and diagrams, and packs only a large reference", async () => {
  const site = project(LARGE_SPECS);
  await site.build({ out: site.at("full") });
  await site.build({ compact: true });
  const [full, compact] = [site.snapshot("full"), site.snapshot()];
  const lost = Object.keys(full).filter((name) => !(name in compact));
  expect(lost).toEqual(Object.keys(full).filter((name) => /^\w+\/(src\/|[\w-]+\.(zip|svg)$)/.test(name)));
  expect(Object.keys(compact).filter((name) => name.includes("reference"))).toEqual([
    "large/reference.json.gz",
  ]);
  expect(site.read("label/index.html")).toContain('id="field-label-length"');
  expect(site.read("large/index.html")).not.toContain('id="member-large-kind-member_7"');
  const { files } = JSON.parse(gunzipSync(readFileSync(site.at("dist/box/src/python.json.gz"))));
  expect(files).toEqual(
    ["box.py", "label.py"].map((name) => ({
      name,
      text: readFileSync(site.at("full/box/src/python", name), "utf8"),
    })),
  );
});

test("switching back and forth leaves nothing of the other kind behind", async () => {
  const site = project();
  const snapshots = [];
  for (const compact of [false, true, false, true]) {
    await site.build({ compact });
    snapshots.push(site.snapshot());
  }
  expect(snapshots.slice(2)).toEqual(snapshots.slice(0, 2));
});

test("--compact-above decides before compiling, alike in each shard, and corrects an underestimate", async () => {
  const site = project();
  const outcome = async (flags, options) => {
    const { isCompact, compiled } = await site.build(flags, options);
    return [isCompact, compiled];
  };
  expect(await outcome({ compactAbove: 0 }, { shard: { index: 1, count: 3 } })).toEqual([true, 1]);
  expect(await outcome({ compactAbove: 0 })).toEqual([true, 2]);
  expect(await outcome({ compactAbove: 5 })).toEqual([false, 3]);
  expect(await outcome({ compactAbove: 0, compact: false })).toEqual([false, 0]);
  site.write({ "samples/label/large": Buffer.alloc(6e6) });
  expect((await outcome({ compactAbove: 5, samples: site.at("samples") }))[0]).toBe(true);
});

test("the config asks for it, and a flag overrides that", async () => {
  const site = project({
    "formats/dot.ksy": SPECS["formats/dot.ksy"],
    "ksy-gallery.yaml": "compact: true\n",
  });
  expect((await cli(site.root, "build", ...FLAGS)).stdout).toContain("The compact site in dist");
  expect((await cli(site.root, "build", "--no-compact", ...FLAGS)).stdout).toContain("The site in dist");
});

test.each([
  [false, "--compact makes it"],
  [true, "Fewer --targets"],
])("a site above 1 GB is told what is left to try (compact: %s)", (isCompact, advice) => {
  const printed = [];
  for (const name of ["log", "error"])
    vi.spyOn(console, name).mockImplementation((text) => printed.push(text));
  vi.spyOn(process.stderr, "write").mockImplementation((text) => printed.push(text));
  onTestFinished(() => vi.restoreAllMocks());
  noteBuild({ formats: 1, compiled: 1, isCompact, problems: [], site: { bytes: 1.1e9 } }, { out: "dist" });
  expect(printed.join()).toContain(`GitHub Pages takes 1 GB. ${advice}`);
});
