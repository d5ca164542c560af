import { readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { newPage, serve } from "../support/browser.js";
import { corpusSite } from "../support/corpus-site.js";
import { overflow, scriptBytes, searchFor, violations } from "../support/page-checks.js";
import { corpus, projectRoot } from "../support/project.js";
import { searchMisses } from "../support/search-score.js";

describe.skipIf(!corpus)("the pages of the corpus", () => {
  let site;
  let formats;
  beforeAll(async () => {
    const { out } = await corpusSite();
    ({ formats } = JSON.parse(readFileSync(path.join(out, "formats.json"), "utf8")));
    site = await serve(out, "serve", out);
  });

  test("each id, and an extension, MIME type, magic or word, puts its format first", async () => {
    expect(formats).toHaveLength(185);
    const wanted = [
      ...formats.map(({ id }) => [id, id]),
      ...Object.entries({ ".png": "png", "image/gif": "gif", "7f 45 4c 46": "elf", dalvik: "dex" }),
    ];
    const page = await newPage();
    await page.goto(`${site}404.html`);
    const found = [];
    for (const [query] of wanted) found.push([query, (await searchFor(page, query))[0]]);
    expect(found).toEqual(wanted);
    expect(page.faults).toEqual([]);
  });

  test("nine in ten ordinary queries put the wanted format first", async () => {
    const page = await newPage();
    await page.goto(`${site}404.html`);
    const table = readFileSync(path.join(projectRoot, "tests/fixtures/search/held-out.tsv"), "utf8");
    const { total, misses } = await searchMisses(page, table);
    expect(misses.length, misses.join("\n")).toBeLessThanOrEqual(total / 10);
  });

  const KINDS = ["", "xref.html", "404.html", "-/category/image/", "-/problems/", "-/inspect/"];
  const OF_FORMATS = [
    "png/",
    "elf/",
    "zip/",
    "dns_packet/",
    "mach_o/",
    "gzip/ksy.html",
    "dex/cpp_stl_11.html",
    "ipv4_packet/",
    "some_ip_sd_options/",
    "dex/python.html",
    "gzip/cpp_stl_11.html",
    "bson/nim.html",
  ];
  test.each(["light", "dark"])("axe-core finds nothing in the %s theme", async (colorScheme) => {
    const page = await newPage({ colorScheme });
    for (const address of [...KINDS, ...OF_FORMATS]) {
      await page.goto(site + address);
      expect.soft(await violations(page), address).toEqual([]);
    }
    expect(page.faults).toEqual([]);
  });

  test("no page scrolls sideways at 390 px", async () => {
    const page = await newPage({ viewport: { width: 390, height: 800 } });
    const parsers = formats.find(({ id }) => id === "wav").targets.map((target) => `wav/${target}.html`);
    for (const address of [...KINDS, ...formats.map(({ id }) => `${id}/`), ...parsers]) {
      await page.goto(site + address);
      expect.soft(await overflow(page), address).toBe(0);
    }
    expect(page.faults).toEqual([]);
  });

  test("an overview loads under 20 kB of compressed JavaScript, its diagram viewer included", async () => {
    const page = await newPage();
    await page.goto(`${site}png/#diagram`);
    await page.locator(".diagram > svg").waitFor();
    expect(await scriptBytes(page)).toBeLessThan(20_000);
  });
});
