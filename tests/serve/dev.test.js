import { existsSync, renameSync, rmSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { newPage, serve } from "../support/browser.js";
import { FLAGS, project, SPECS } from "../support/building.js";
import { spec } from "../support/specs.js";

const site = project();
const WAIT = { timeout: 90_000 };
let address, page;
beforeAll(async () => {
  address = await serve(site.root, "dev", ...FLAGS, "--base", "/pr/1/");
  page = await newPage();
});

const text = () =>
  page
    .locator("body")
    .innerText()
    .catch(() => "reloading");
const shows = (wanted) => expect.poll(text, WAIT).toContain(wanted);
const fetched = async (name) => (await fetch(address + name)).text();

test("an edit shows in the open page, as does an error, and then its repair", async () => {
  await page.goto(`${address}dot/`);
  site.write({ "formats/dot.ksy": spec("dot", "doc: Freshly edited.\n") });
  await shows("Freshly edited.");
  // Later, a page may still ask for the diagram that the error has just removed.
  expect(page.faults).toEqual([]);
  site.write({ "formats/dot.ksy": spec("dot", "seq:\n  - id: a\n    type: nothing\n") });
  await shows("unable to find type");
  // As editors do that save under another name first.
  site.write({ "formats/.dot.swp": spec("dot", "doc: Mended.\n") });
  renameSync(site.at("formats/.dot.swp"), site.at("formats/dot.ksy"));
  await shows("Mended.");
  expect(existsSync(site.at("dist"))).toBe(false);
});

test("an edit of an imported spec reaches its importer", async () => {
  site.write({ "formats/common/label.ksy": spec("label", "seq:\n  - id: width\n    type: u1\n") });
  await expect.poll(() => fetched("box/src/python/label.py"), WAIT).toContain("self.width");
});

test("new specs appear, in search too, and deleted ones go", async () => {
  // The old page may be about to reload, which would cut a navigation short.
  await page.close();
  page = await newPage();
  await page.goto(address, { waitUntil: "commit" });
  site.write({ "formats/fresh/novel.ksy": spec("novel", "  title: Novel format\n") });
  await shows("Novel format");
  const indexed = async () =>
    JSON.parse(await fetched("-/search/pagefind-entry.json")).languages.en.page_count;
  await expect.poll(indexed, WAIT).toBe(Object.keys(SPECS).length + 1);
  rmSync(site.at("formats/fresh"), { recursive: true });
  await expect.poll(async () => (await fetch(`${address}novel/`)).status, WAIT).toBe(404);
});

test("a broken config is shown in the page until it is mended", async () => {
  site.write({ "ksy-gallery.yaml": "titel: Mine\n" });
  await shows("unknown key (did you mean title?)");
  site.write({ "ksy-gallery.yaml": "title: My own formats\n" });
  await shows("My own formats");
  expect(await text()).not.toContain("unknown key");
});
