import {
  copyFileSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { describe, expect, test } from "vitest";
import { project, SPECS } from "../support/building.js";
import { spec } from "../support/specs.js";

const BUILT = ".ksy-gallery-cache/built";
const entries = (site, part = "") =>
  readdirSync(site.at(BUILT))
    .filter((name) => name.endsWith(part) && name !== ".gitignore")
    .map((name) => site.at(BUILT, name));

async function built(files) {
  const site = project(files);
  await site.build();
  return site;
}

describe("what is compiled again", () => {
  test("nothing when nothing changed, or only what every page shows", async () => {
    const site = await built();
    expect(await site.build()).toMatchObject({ compiled: 0, site: { isChanged: false } });
    site.write({ "formats/ksy-gallery.yaml": "title: Another name\n" });
    expect(await site.build({ base: "/pr/12/" })).toMatchObject({ compiled: 0, site: { isChanged: true } });
    expect(site.read("dot/python.html")).toContain("Another name");
  });

  test("an edited spec and all that import it, through any number of steps", async () => {
    const site = await built({
      ...SPECS,
      "formats/crate.ksy": spec("crate", "  imports: [archive/box]\nseq:\n  - id: box\n    type: box\n"),
    });
    site.write({ "formats/common/label.ksy": spec("label", "seq:\n  - id: width\n    type: u1\n") });
    expect((await site.build()).compiled).toBe(3);
    expect(site.read("crate/src/python/label.py")).toContain("self.width");
  });

  test.each([{ repairs: false }, { targets: ["ruby"] }, { listingLines: 3 }])(
    "everything under %j",
    async (flags) => {
      const site = await built({ "formats/dot.ksy": spec("dot") });
      expect((await site.build(flags)).compiled).toBe(1);
      expect((await site.build()).compiled).toBe(0);
    },
  );

  test("the format whose sample changed", async () => {
    const site = project({ ...SPECS, "samples/dot/at 12:30.dot": "a" });
    await site.build({ samples: site.at("samples") });
    site.write({ "samples/dot/at 12:30.dot": "b" });
    expect(await site.build({ samples: site.at("samples") })).toMatchObject({ compiled: 1, problems: [] });
  });

  test("a spec whose missing import appears", async () => {
    const site = await built({ "formats/archive/box.ksy": SPECS["formats/archive/box.ksy"] });
    site.write(SPECS);
    expect(await site.build()).toMatchObject({ compiled: 3, problems: [] });
  });
});

test("after edits, a rename and a deletion the site equals one built from nothing", async () => {
  const site = await built();
  site.write({
    "formats/user.ksy": spec("user", "  imports: [common/label]\nseq:\n  - id: nick\n    type: label\n"),
  });
  rmSync(site.at("formats/archive"), { recursive: true });
  rmSync(site.at("formats/dot.ksy"));
  site.write({ "formats/shapes/point.ksy": spec("point") });
  await site.build();
  await site.build({ out: site.at("fresh"), cache: false });
  expect(site.snapshot()).toEqual(site.snapshot("fresh"));
  expect(Object.keys(site.snapshot()).filter((name) => /(^|\/)(box|dot|archive)\//.test(name))).toEqual([]);
  expect(site.read("label/index.html")).toContain('href="/user/');
});

describe("a damaged entry is built again", () => {
  const flipByte = (file) => {
    const bytes = readFileSync(file);
    bytes[bytes.length >> 1] ^= 1;
    writeFileSync(file, bytes);
  };
  const harms = [
    ["summary", "truncated", (files) => files.forEach((file) => writeFileSync(file, "x"))],
    ["content", "changed in one bit", (files) => files.forEach(flipByte)],
    ["content", "replaced by another format's", ([first, second]) => copyFileSync(first, second)],
    ["search", "missing", (files) => files.forEach((file) => rmSync(file))],
  ];
  test.each(harms)("%s %s", async (part, _, harm) => {
    const site = await built();
    const [before, stored] = [site.snapshot(), site.snapshot(BUILT)];
    harm(entries(site, part));
    await site.build({ out: site.at("again") });
    expect(site.snapshot("again")).toEqual(before);
    expect(Object.keys(site.snapshot(BUILT))).toEqual(Object.keys(stored));
    expect((await site.build()).compiled).toBe(0);
  });
});

describe("pruning", () => {
  test("keeps the four latest versions of a spec", async () => {
    const site = project({});
    const buildVersion = (version) => {
      site.write({ "formats/dot.ksy": `${spec("dot")}# ${version}\n` });
      return site.build({}, { shard: { index: 1, count: 1 } });
    };
    for (const version of [1, 2, 3, 4, 5]) await buildVersion(version);
    expect(entries(site, "content")).toHaveLength(4);
    expect((await buildVersion(2)).compiled).toBe(0);
    expect((await buildVersion(1)).compiled).toBe(1);
  });

  test("removes what has been unused for a week and the drafts of killed builds, and nothing in use", async () => {
    const site = await built();
    renameSync(site.at("formats/dot.ksy"), site.at("dot.ksy"));
    site.write({ [`${BUILT}/left.tmp`]: "" });
    const longAgo = new Date(Date.now() - 8 * 86_400_000);
    for (const file of entries(site)) utimesSync(file, longAgo, longAgo);
    expect((await site.build()).compiled).toBe(0);
    expect(entries(site)).toHaveLength(2 * 3);
  });
});

test("with the cache off, none is read or written", async () => {
  const site = project();
  expect((await site.build({ cache: false })).compiled).toBe(3);
  expect(readdirSync(site.root).sort()).toEqual(["dist", "formats"]);
  await site.build();
  expect((await site.build({ cache: false })).compiled).toBe(3);
});
