import { existsSync, renameSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, expect, test } from "vitest";
import { newPage, serve } from "../support/browser.js";
import { FLAGS, project, SPECS } from "../support/building.js";
import { spec } from "../support/specs.js";

const site = project();
const WAIT = { timeout: 90_000 };
let address, page, home;
beforeAll(async () => {
  address = await serve(site.root, "dev", ...FLAGS, "--base", "/pr/1/");
  // Both are opened before any edit: Playwright can neither navigate nor close a page that is reloading.
  [page, home] = [await newPage(), await newPage()];
  await page.goto(`${address}dot/`);
  await home.goto(address);
});

const text = (open) =>
  open
    .locator("body")
    .innerText({ timeout: 5000 })
    .catch(() => "reloading");
const shows = (open, wanted) => expect.poll(() => text(open), WAIT).toContain(wanted);
const fetched = async (name) => (await fetch(address + name)).text();

test("an edit shows in the open page, as does an error, and then its repair", async () => {
  site.write({ "formats/dot.ksy": spec("dot", "doc: Freshly edited.\n") });
  await shows(page, "Freshly edited.");
  // Later, a page may still ask for the diagram that the error has just removed.
  expect(page.faults).toEqual([]);
  site.write({ "formats/dot.ksy": spec("dot", "seq:\n  - id: a\n    type: nothing\n") });
  await shows(page, "unable to find type");
  // As editors do that save under another name first.
  site.write({ "formats/.dot.swp": spec("dot", "doc: Mended.\n") });
  renameSync(site.at("formats/.dot.swp"), site.at("formats/dot.ksy"));
  await shows(page, "Mended.");
  expect(existsSync(site.at("dist"))).toBe(false);
});

test("a save keeps the variant that was chosen", async () => {
  const fields = "seq: [{ id: n, type: u1 }, { id: a, type: u1, if: n > 3 }, { id: b, type: u1 }]\n";
  site.write({ "formats/dot.ksy": spec("dot", `doc: First.\n${fields}`) });
  await shows(page, "First.");
  const option = page.getByRole("radio", { name: "false" }).first();
  await option.check();
  site.write({ "formats/dot.ksy": spec("dot", `doc: Second.\n${fields}`) });
  await shows(page, "Second.");
  await expect.poll(() => option.isChecked()).toBe(true);
});

test("an edit of an imported spec reaches its importer", async () => {
  site.write({ "formats/common/label.ksy": spec("label", "seq:\n  - id: width\n    type: u1\n") });
  await expect.poll(() => fetched("box/src/python/label.py"), WAIT).toContain("self.width");
});

test("new specs appear, in search too, and deleted ones go", async () => {
  site.write({ "formats/fresh/novel.ksy": spec("novel", "  title: Novel format\n") });
  await shows(home, "Novel format");
  const indexed = async () =>
    JSON.parse(await fetched("-/search/pagefind-entry.json")).languages.en.page_count;
  await expect.poll(indexed, WAIT).toBe(Object.keys(SPECS).length + 1);
  rmSync(site.at("formats/fresh"), { recursive: true });
  await expect.poll(async () => (await fetch(`${address}novel/`)).status, WAIT).toBe(404);
});

test("saves are still seen after the spec folder has quickly gone and come back", async () => {
  for (const round of [1, 2, 3]) {
    // As `git checkout` does between branches with and without the folder.
    for (let flips = 0; flips < 4; flips++) {
      rmSync(site.at("formats"), { recursive: true });
      await sleep(10 * flips * round);
      site.write(SPECS);
    }
    await expect.poll(() => fetched("dot/dot.ksy"), WAIT).toBe(SPECS["formats/dot.ksy"]);
    site.write({ "formats/common/label.ksy": spec("label", `doc: Round ${round}.\n`) });
    await expect.poll(() => fetched("label/label.ksy"), WAIT).toContain(`Round ${round}.`);
  }
});

test("a broken config is shown in the page until it is fixed", async () => {
  site.write({ "ksy-gallery.yaml": "titel: Mine\n" });
  await shows(home, "unknown key (did you mean title?)");
  site.write({ "ksy-gallery.yaml": "title: My own formats\n" });
  await shows(home, "My own formats");
  expect(await text(home)).not.toContain("unknown key");
});
