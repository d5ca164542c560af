import { beforeAll, expect, test } from "vitest";
import { newPage, serve } from "../support/browser.js";
import { searchFor, violations } from "../support/page-checks.js";
import { pagesSite } from "../support/pages-site.js";

let site;
let page;
beforeAll(async () => {
  const { out } = await pagesSite();
  site = await serve(out, "serve", out);
  page = await newPage();
  await page.goto(`${site}404.html`);
});

const linksIn = (list) =>
  list.getByRole("option").evaluateAll((links) => links.map((link) => link.getAttribute("href")));

test.each([
  ["an original name", "e_machine", "/module/#field-module-header-machine"],
  ["an enum member, before a doc that has the word", "abacus", "/module/#member-module-machine-abacus"],
  ["a field in words", "window size", "/segment/#field-segment-window_size"],
  ["a field in camel case", "windowSize", "/segment/#field-segment-window_size"],
  ["a misspelt title", "lodable", "/module/"],
  ["an extension that only the doc names", ".plug", "/module/"],
  ["a constant in an enum", "54 55 4e 45", "/tune/"],
])("%s leads straight to its place", async (_, query, href) => {
  await searchFor(page, query);
  expect((await linksIn(page.locator("#search-results")))[0]).toBe(href);
});

test.each([
  ["pack central directory", "/pack/#type-pack-central_dir_entry"],
  ["source port", "/segment/#field-segment-src_port"],
  ["window length", "/segment/#field-segment-window_size"],
  ["night watchman", "/module/#field-module-header-status"],
])("“%s” finds one format, with a link to the row", async (query, href) => {
  expect(await searchFor(page, query)).toHaveLength(1);
  expect((await linksIn(page.locator("#search-results")))[1]).toBe(href);
});

test.each(["application/pdf", ".machine", "abacus window", "packaging tape"])(
  "“%s” finds nothing",
  async (query) => {
    expect(await searchFor(page, query)).toEqual([]);
  },
);

test.each([
  ["the dialog", "404.html", (fresh) => fresh.keyboard.press("/")],
  ["the box on the home page", "", (fresh) => fresh.getByLabel("Search formats and fields").focus()],
])("in %s, Enter opens the best result though the search has not loaded yet", async (_, address, start) => {
  for (const held of ["**/*.js", "**/*.json"]) {
    const fresh = await newPage();
    await fresh.goto(site + address);
    let release;
    const pressed = new Promise((resolve) => (release = resolve));
    await fresh.route(held, (route) => pressed.then(() => route.continue()));
    await start(fresh);
    await fresh.keyboard.type("segment");
    await fresh.keyboard.press("Enter");
    release();
    await expect.poll(() => fresh.url()).toBe(`${site}segment/`);
    await fresh.close();
  }
});

test("the box on the home page gives the same results as the dialog", async () => {
  await searchFor(page, "machine");
  const inDialog = await linksIn(page.locator("#search-results"));
  await page.goto(site);
  await page.getByLabel("Search formats and fields").fill("machine");
  await expect.poll(() => linksIn(page.locator("#filter-search"))).toEqual(inDialog);
  expect(inDialog.length).toBeGreaterThan(1);
  expect([await violations(page), page.faults]).toEqual([[], []]);
});
