import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../../scripts/build/files.ts";
import { project, SPECS } from "../support/building.js";
import { spec } from "../support/specs.js";

const EDIT = { "formats/dot.ksy": spec("dot", "seq:\n  - id: edited\n    type: u1\n") };

describe("an output folder is refused, untouched", () => {
  test.each([
    ["with other content", { out: "notes" }, /not empty and was not written by ksy-gallery/],
    ["that is a file", { out: "notes/plan.txt" }, /is not a folder/],
    ["that is the spec folder", { out: "formats" }, /contains the specs/],
    ["above the specs", { out: "." }, /contains the specs/],
    ["that leads to the specs by a link", { out: "link" }, /contains the specs/],
    ["around the samples", { out: "notes", samples: "notes" }, /contains the samples/],
    ["around the cache", { out: "site", cacheDir: "site/cache" }, /contains the cache/],
  ])("%s", async (_, flags, message) => {
    const site = project({ ...SPECS, "notes/plan.txt": "mine" });
    symlinkSync(site.at("formats"), site.at("link"));
    const before = site.snapshot(".");
    const absolute = Object.fromEntries(Object.entries(flags).map(([key, name]) => [key, site.at(name)]));
    await expect(site.build(absolute)).rejects.toThrow(message);
    expect(site.snapshot(".")).toEqual(before);
  });
});

describe.each([
  ["replaced whole", {}],
  ["changed in place", { isLive: true }],
])("a site that is %s", (_, mode) => {
  async function built() {
    const site = project();
    mkdirSync(site.at("dist"));
    await site.build({}, mode);
    return { ...site, rebuild: () => site.build({}, mode) };
  }

  test("keeps what others put at its top, and drops a deleted spec's pages", async () => {
    const site = await built();
    site.write({ "dist/CNAME": "formats.example", "dist/.git/HEAD": "main", "dist/docs/a.txt": "mine" });
    rmSync(site.at("formats/archive"), { recursive: true });
    await site.rebuild();
    expect(["CNAME", ".git/HEAD", "docs/a.txt"].map(site.read)).toEqual(["formats.example", "main", "mine"]);
    expect(["box", "-/category/archive"].filter((name) => existsSync(site.at("dist", name)))).toEqual([]);

    site.write({ "formats/docs.ksy": spec("docs") });
    await expect(site.rebuild()).rejects.toThrow(/needs the name .*docs, which ksy-gallery did not write/);
    expect(site.read("docs/a.txt")).toBe("mine");
  });

  test("reuses the files of formats that did not change", async () => {
    const site = await built();
    const inodes = () => ["box", "dot"].map((id) => statSync(site.at("dist", id, "index.html")).ino);
    const [box, dot] = inodes();
    site.write(EDIT);
    await site.rebuild();
    expect([inodes()[0] === box, inodes()[1] === dot]).toEqual([true, false]);
  });

  test("is restored where files were removed, added or changed", async () => {
    const site = await built();
    const before = site.snapshot();
    rmSync(site.at("dist/box/python.html"));
    site.write({
      "dist/label/stray.txt": "",
      "dist/index.html": "",
      "dist/dot/dot.ksy": site.read("dot/dot.ksy").toUpperCase(),
    });
    utimesSync(site.at("dist/dot/dot.ksy"), new Date(), new Date(Date.now() + 5000));
    await site.rebuild();
    expect(site.snapshot()).toEqual(before);
  });

  test.each(["{", JSON.stringify({ base: "/", groups: [{ name: "x", paths: ["../formats"] }] })])(
    "is written anew after its marker became %s",
    async (marker) => {
      const site = await built();
      site.write({ "dist/.ksy-gallery.json": marker, "dist/CNAME": "formats.example" });
      rmSync(site.at("formats/dot.ksy"));
      await site.rebuild();
      expect(readdirSync(site.at("dist")).filter((name) => /^(box|dot|CNAME)$/.test(name))).toEqual([
        "CNAME",
        "box",
      ]);
      expect(existsSync(site.at("formats/archive/box.ksy"))).toBe(true);
    },
  );

  test("keeps and names whatever may be the user's, when its marker is damaged", async () => {
    const site = await built();
    const mine = ["api/format.json", "favicon.ico", "sitemap-2.xml", "sitemap.xml"];
    site.write(Object.fromEntries([".ksy-gallery.json", ...mine].map((name) => [`dist/${name}`, "mine"])));
    await expect(site.build({ site: "https://example.org" }, mode)).rejects.toThrow(
      /sitemap.xml.* is damaged/,
    );
    expect((await site.rebuild()).site.spared).toEqual(["api", ...mine.slice(1)]);
    expect(mine.map(site.read)).toEqual(mine.map(() => "mine"));
  });

  test("knows its own sitemap without the marker", async () => {
    const site = project();
    await site.build({ site: "https://old.example" }, mode);
    site.write({ "dist/.ksy-gallery.json": "<<<<<<< HEAD" });
    expect((await site.build({ site: "https://new.example" }, mode)).site.spared).toEqual([]);
    expect(site.read("sitemap.xml")).toContain("new.example");
  });
});

test("an output that is a symlink stays one", async () => {
  const site = project();
  mkdirSync(site.at("elsewhere"));
  symlinkSync(site.at("elsewhere"), site.at("dist"));
  await site.build();
  expect(lstatSync(site.at("dist")).isSymbolicLink()).toBe(true);
  expect(existsSync(site.at("elsewhere/index.html"))).toBe(true);
});

test("a site inside the spec folder is not read as specs", async () => {
  const site = project();
  await site.build({ out: site.at("formats/site") });
  expect(await site.build({ out: site.at("formats/site") })).toMatchObject({ formats: 3, problems: [] });
});

test("links planted in the place of the work folders are not followed", async () => {
  const site = project({ ...SPECS, "precious/a.tmp": "mine", ".ksy-gallery-cache/other": "" });
  for (const name of [".ksy-gallery-work-dist", ".ksy-gallery-cache/built"])
    symlinkSync(site.at("precious"), site.at(name));
  await site.build();
  expect(readdirSync(site.at("precious"))).toEqual(["a.tmp"]);
});

test.each(["../out.txt", "/etc/out.txt", "a/../../out.txt", "..\\out.txt", ""])(
  "no file is written as %j",
  (name) => {
    const site = project({});
    expect(() => writeFiles(site.at("dist"), [{ name, data: "" }])).toThrow("cannot be the name of a file");
    expect(readdirSync(site.root)).toEqual([]);
  },
);
