import { beforeAll, describe, expect, test } from "vitest";
import { newPage, serve } from "../support/browser.js";
import { overflow, searchFor, violations } from "../support/page-checks.js";
import { starterSite } from "../support/starter-site.js";

const PAGES = [
  "",
  "xref.html",
  "404.html",
  "-/category/archive/",
  "-/problems/",
  "gzip/",
  "leb128/python.html",
];

let site;
beforeAll(async () => {
  const { out } = await starterSite();
  site = await serve(out, "serve", out);
});

describe.each([
  ["light", 1280],
  ["dark", 390],
])("%s, %i px wide", (colorScheme, width) => {
  let page;
  beforeAll(async () => void (page = await newPage({ colorScheme, viewport: { width, height: 800 } })));

  test.each(PAGES)("/%s", async (address) => {
    await page.goto(site + address);
    expect(await violations(page)).toEqual([]);
    expect(await overflow(page)).toBe(0);
  });

  test("the search dialog", async () => {
    await page.goto(`${site}404.html`);
    expect(await searchFor(page, "compressed")).toContain("gzip");
    expect(await violations(page)).toEqual([]);
  });
});
