// How often search puts the wanted format first: `node tests/bench/search.js SITE QUERIES.tsv...`.
import { readFileSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { findBrowser } from "../../scripts/tooling/browser.mjs";
import { searchMisses } from "../support/search-score.js";

const [site, ...files] = process.argv.slice(2);
if (files.length === 0) throw new Error("give a built site and some files of queries");

const browser = await chromium.launch(await findBrowser());
const context = await browser.newContext();
await context.route("**", (route) =>
  route.fulfill({ path: path.join(site, new URL(route.request().url()).pathname) }),
);
const page = await context.newPage();
await page.goto("http://localhost/404.html");
for (const file of files) {
  const { total, misses } = await searchMisses(page, readFileSync(file, "utf8"));
  console.log([`${file}: ${total - misses.length} of ${total}`, ...misses].join("\n  "));
}
await browser.close();
