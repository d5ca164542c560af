import { chmodSync, mkdirSync, truncateSync, writeFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { FLAGS, project, SPECS } from "../support/building.js";
import { checkLinks } from "../support/links.js";
import { cli, cliPath, run } from "../support/project.js";
import { spec } from "../support/specs.js";

const said = ({ problems }) => problems.map(({ file, message }) => `${file}: ${message}`);

test("a spec with another suffix is named, but no other YAML, backup or excluded file", async () => {
  const text = spec("two", "seq: [{ id: a, type: u1 }]");
  const quiet = ["dot.ksy.yaml", "dot.ksy.bak", "drafts/a.ksy.yml"].map((name) => [`formats/${name}`, text]);
  const site = project({
    ...SPECS,
    ...Object.fromEntries(quiet),
    "formats/a.ksy.yaml": text,
    "formats/b.ksy.txt": text,
    "formats/c.yml": text,
    "formats/other.yaml": "meta: { owner: me }\n",
    "formats/ksy-gallery.yaml": "exclude: [drafts]\n",
  });
  expect(said(await site.build())).toEqual(
    ["a.ksy.yaml", "b.ksy.txt", "c.yml"].map((name) => expect.stringMatching(`^${name}: skipped`)),
  );
  await expect(project({ "formats/a.ksy.yaml": text }).build()).rejects.toThrow("a.ksy.yaml: skipped");
});

test("a sample that is too large is named, and one with the longest name is published", async () => {
  const names = ["s".repeat(255), ":".repeat(100), "é".repeat(127), "large"];
  const site = project({
    ...SPECS,
    ...Object.fromEntries(names.map((name) => [`samples/label/${name}`, "x"])),
  });
  truncateSync(site.at("samples/label/large"), 17 * 2 ** 20);
  for (const compiled of [3, 0]) {
    const result = await site.build({ samples: site.at("samples") });
    expect([result.compiled, ...said(result)]).toEqual([
      compiled,
      "common/label.ksy: the sample `large` is left out of the site: it is larger than the limit of 16 MiB",
    ]);
  }
  expect(Object.keys(site.snapshot("dist/label/samples"))).toHaveLength(3);
  expect(checkLinks(site.at("dist")).broken).toEqual([]);
});

describe.skipIf(process.platform !== "linux")("on Linux", () => {
  test("a name that is not UTF-8 is given as the cause, and costs only that file", async () => {
    const site = project({ ...SPECS, "samples/label/fine": "x" });
    const latin1 = (name) => Buffer.from(site.at(name), "latin1");
    for (const name of ["formats/café.ksy", "samples/label/café"]) writeFileSync(latin1(name), spec("cafe"));
    mkdirSync(latin1("formats/thé"));
    const result = await site.build({ samples: site.at("samples") });
    expect(said(result)).toEqual(Array(3).fill(expect.stringContaining("its name is not UTF-8")));
    expect(site.read("label/samples/fine.bin")).toBe("x");
    const { stdout } = await cli(site.root, "check", "--samples", "samples");
    expect(stdout).toMatch(/warning: the sample `caf.` cannot be read: its name is not UTF-8/);
  });

  test.each([
    ["the cache", ["build", ...FLAGS]],
    ["the site", ["build", "--no-cache", ...FLAGS]],
    ["parsers", ["compile", "formats/dot.ksy", "--target", "python", "--out", "a/b"]],
  ])("a read-only working folder is given as the cause where it should take %s", async (_, args) => {
    const site = project({ "formats/dot.ksy": spec("dot") });
    chmodSync(site.root, 0o555);
    onTestFinished(() => chmodSync(site.root, 0o755));
    // Root may write anywhere.
    const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
    const { status, stderr } = await run(process.execPath, [cliPath, ...args], { cwd: site.root, ...user });
    expect([status, stderr]).toEqual([2, expect.stringContaining(`${site.root} is read-only; name another`)]);
  });
});
