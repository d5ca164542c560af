import { gzipSync } from "node:zlib";
import axe from "axe-core";

/** The violations that axe-core finds, each with a place. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return found.violations.map(
    ({ id, nodes: [node] }) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`,
  );
}

/** The gzipped size of all scripts that a page has asked for. */
export async function scriptBytes(page) {
  const scripts = page.requested.filter((request) => request.resourceType() === "script");
  const bodies = await Promise.all(scripts.map(async (request) => (await request.response()).body()));
  return bodies.reduce((total, body) => total + gzipSync(body).length, 0);
}

/** By how many pixels the page scrolls sideways. */
export const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

/** Text as a reader sees it, with runs of white space as one space. */
export const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, " ").trim();

/** Types into the search dialog, opening it if need be, and gives the formats found, the best first. */
export async function searchFor(page, query) {
  if (!(await page.locator("#search").isVisible())) await page.keyboard.press("/");
  await page.getByRole("combobox", { name: "Search formats" }).fill(query);
  await page.locator("#search-results[aria-busy=false]").waitFor({ state: "attached" });
  return page
    .locator("#search [role=group]")
    .evaluateAll((groups) => groups.map(({ ariaLabel }) => ariaLabel));
}
