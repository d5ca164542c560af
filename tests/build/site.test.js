import { existsSync, readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sitemaps } from "../../scripts/build/site/documents.ts";
import { ImportGraph } from "../../scripts/build/site/import-graph.ts";
import { loadCollection } from "../../scripts/spec/collection.ts";
import { project, SPECS } from "../support/building.js";
import { checkLinks } from "../support/links.js";
import { folderWith } from "../support/project.js";
import { spec } from "../support/specs.js";
import { starterSite } from "../support/starter-site.js";

const importing = (id, ...names) =>
  spec(id, `  imports: [${names.join()}]\nseq:\n  - id: part\n    type: ${names[0].replace(/.*\//, "")}\n`);
const brokenLinks = (site, base) => checkLinks(site.at("dist"), base).broken;

test("the starter site has no broken link or anchor", async () => {
  const { checked, broken } = checkLinks((await starterSite()).out);
  expect(broken).toEqual([]);
  expect(checked).toBeGreaterThan(1000);
});

test("the link check finds missing files and anchors", () => {
  const site = folderWith({
    "index.html": '<a id=top href="#top"></a><a href="#end"></a><img src="/a.png">',
  });
  expect(checkLinks(site).broken).toEqual([
    "index.html links to /index.html#end",
    "index.html links to /a.png",
  ]);
});

test("a site under a base has its documents, sitemap and downloads", async () => {
  const site = project();
  await site.build({ site: "https://example.org", base: "/pr/12/" });
  expect(brokenLinks(site, "/pr/12/")).toEqual([]);
  expect(site.read("sitemap.xml")).toContain("<loc>https://example.org/pr/12/box/python.html</loc>");
  expect(JSON.parse(site.read("formats.json"))).toMatchObject({
    schemaVersion: 1,
    formats: [
      {
        id: "box",
        title: "Box",
        categories: ["archive"],
        extensions: [],
        mime: [],
        license: null,
        targets: ["python"],
      },
      { id: "dot" },
      { id: "label", summary: "A short text." },
    ],
  });
  expect(JSON.parse(site.read("label/format.json"))).toMatchObject({
    schemaVersion: 1,
    id: "label",
    types: [{ path: "label", fields: [{ id: "length", offsetBits: 0, sizeBits: 8 }] }],
  });
  expect(site.read("box/box.ksy")).toBe(SPECS["formats/archive/box.ksy"]);
  expect(readdirSync(site.at("dist/box/src/python"))).toEqual(["box.py", "label.py"]);
  const expected = [".nojekyll", "404.html", "box/box.svg", "box/box-python.zip", "-/search/pagefind.js"];
  expect(expected.filter((name) => !existsSync(site.at("dist", name)))).toEqual([]);

  await site.build();
  expect(existsSync(site.at("dist/sitemap.xml"))).toBe(false);
});

test("a sitemap past the protocol's limit is split", () => {
  const formats = Array.from({ length: 50_000 }, (_, index) => ({ slug: `f${index}`, parsers: [] }));
  const files = sitemaps({ origin: "https://example.org", base: "/" }, formats, []);
  expect(files.map(({ name, data }) => [name, data.split("<loc>").length - 1])).toEqual([
    ["sitemap.xml", 2],
    ["sitemap-1.xml", 50_000],
    ["sitemap-2.xml", 3],
  ]);
});

test("a long file's page holds its start, and its download all of it", async () => {
  const site = project();
  await site.build({ listingLines: 4 });
  expect(site.read("box/python.html").match(/id=L\d+/g)).toEqual(["id=L1", "id=L2", "id=L3", "id=L4"]);
  expect(site.read("box/src/python/box.py")).toContain("def _read");
  expect(brokenLinks(site)).toEqual([]);
});

describe("collections as they are found", () => {
  test("two specs with one id each get a page and an error, and their importers each their own", async () => {
    const site = project({
      "formats/a/header.ksy": spec("header", "seq:\n  - id: from_a\n    type: u1\n"),
      "formats/b/header.ksy": spec("header", "seq:\n  - id: from_b\n    type: u1\n"),
      "formats/a/one.ksy": importing("one", "header"),
      "formats/b/two.ksy": importing("two", "header"),
    });
    const { problems } = await site.build();
    expect(problems.map(({ file, line, rule }) => `${file}:${line} ${rule}`)).toEqual([
      "a/header.ksy:2 duplicate-id",
      "b/header.ksy:2 duplicate-id",
    ]);
    expect(site.read("header-2/index.html")).toContain("a/header.ksy and b/header.ksy");
    expect(site.read("one/src/python/header.py")).toContain("from_a");
    expect(site.read("two/src/python/header.py")).toContain("from_b");
    expect(site.read("two/index.html")).toContain('href="/header-2/');
    expect(brokenLinks(site)).toEqual([]);
  });

  test("ids that are special elsewhere break nothing", async () => {
    const ids = ["con", "constructor", "formats", "index", "xref"];
    const site = project(Object.fromEntries(ids.map((id) => [`formats/__proto__/${id}.ksy`, spec(id)])));
    expect((await site.build()).problems).toEqual([]);
    expect(JSON.parse(site.read("formats.json")).formats.map(({ slug }) => slug)).toEqual(ids);
    expect(brokenLinks(site)).toEqual([]);
  });

  test("broken files get pages, and never the folder of a spec that declares the name", async () => {
    const site = project({
      "formats/a/dot.ksy": "seq: []\n",
      "formats/dot.ksy": spec("dot"),
      "formats/empty.ksy": "",
      "formats/my spéc #1.KSY": "meta:\n\tid: tabs\n",
      "formats/user.ksy": importing("user", "empty"),
      "formats/escape.ksy": spec("../../escape"),
    });
    const { problems } = await site.build();
    expect(new Set(problems.map(({ file }) => file)).size).toBe(5);
    expect(site.read("dot/src/python/dot.py")).toContain("class Dot");
    expect(site.read("user/index.html")).toContain("empty.ksy:1");
    expect(readdirSync(site.root).sort()).toEqual([".ksy-gallery-cache", "dist", "formats"]);
    expect(brokenLinks(site)).toEqual([]);
  });

  test("a spec on an import path is in its importer's parser, but has no page", async () => {
    const site = project({
      "formats/box.ksy": importing("box", "/label"),
      "library/label.ksy": spec("label"),
    });
    expect(await site.build({ importPath: [site.at("library")] })).toMatchObject({
      formats: 1,
      problems: [],
    });
    expect(site.read("box/src/python/label.py")).toContain("class Label");
    expect(brokenLinks(site)).toEqual([]);
  });
});

test("--changed-only builds the formats that a change reaches, or none, without dead links", async () => {
  const old = folderWith(
    Object.fromEntries(Object.entries(SPECS).map(([name, text]) => [name.slice("formats/".length), text])),
  );
  const site = project();
  const slugs = async () => {
    await site.build({}, { against: old, changedOnly: true });
    expect(site.read("-/changes/index.html")).toContain("<h1");
    expect(brokenLinks(site)).toEqual([]);
    return JSON.parse(site.read("formats.json")).formats.map(({ slug }) => slug);
  };
  expect(await slugs()).toEqual([]);
  site.write({ "formats/archive/box.ksy": importing("box", "/common/label") });
  expect(await slugs()).toEqual(["box"]);
  site.write({ ...SPECS, "formats/common/label.ksy": spec("label") });
  expect(await slugs()).toEqual(["box", "label"]);
});

test("a spec that exists to be imported points to the top of its family", () => {
  const collection = loadCollection({
    dir: folderWith({
      "video.ksy": importing("video", "video_track", "number"),
      "video_track.ksy": importing("video_track", "video_track_frame"),
      "video_track_frame.ksy": spec("video_track_frame"),
      "number.ksy": spec("number"),
      "net/stack/capture.ksy": importing("capture", "packet", "/fragment"),
      "net/stack/packet.ksy": spec("packet"),
      "fragment.ksy": spec("fragment"),
    }),
  });
  const graph = new ImportGraph(collection);
  const entries = collection.specs.flatMap((each) =>
    graph.entriesOf(each, ({ id }) => id === "fragment").map((top) => `${each.id} > ${top.id}`),
  );
  expect(entries).toEqual([
    "fragment > capture",
    "packet > capture",
    "video_track > video",
    "video_track_frame > video",
  ]);
});
