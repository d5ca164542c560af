import axe from "axe-core";

/** The serious and critical violations that axe-core finds, each with a place. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return found.violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes: [node] }) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`);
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
