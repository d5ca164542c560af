import { readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { newPage, serve } from "../support/browser.js";
import { textOf } from "../support/page-checks.js";
import { cli, folderWith } from "../support/project.js";
import { spec } from "../support/specs.js";

const members = Array.from({ length: 150 }, (_, value) => `    ${value}: member_${value}\n`).join("");

let site;
let whole;
beforeAll(async () => {
  const folder = folderWith({
    "formats/many.ksy": spec("many", `enums:\n  kind:\n${members}`),
    "ksy-gallery.yaml": "listing-lines: 100\n",
  });
  const built = await cli(folder, "build", "--targets", "python");
  expect(built.status, built.stderr).toBe(0);
  whole = readFileSync(path.join(folder, "dist/many/src/python/many.py"), "utf8");
  site = await serve(folder, "serve");
});

test("a long listing shows its start, copies the whole and fetches the rest on request", async () => {
  const page = await newPage();
  await page.goto(`${site}many/python.html`);
  const listing = page.locator("#source .listing");
  expect(await listing.locator("code > span").count()).toBe(100);
  await listing.getByRole("button", { name: "Copy" }).click();
  await listing.getByText("Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(whole);
  await listing.getByRole("link", { name: "Show all" }).click();
  await page.locator("#L101").waitFor();
  expect(await listing.locator("pre").textContent()).toBe(whole.replace(/\n$/, ""));
});

test("a link to a line past the start fetches the rest", async () => {
  const page = await newPage();
  await page.goto(`${site}many/python.html#L140`);
  expect(await page.locator(".selected").textContent()).toBe(whole.split("\n")[139]);
});

test("a long enum is folded until a link names it, and its last member links to its line", async () => {
  const page = await newPage();
  const last = page.locator("#member-many-kind-member_149");
  await page.goto(`${site}many/`);
  expect(await last.isVisible()).toBe(false);
  await page.goto(`${site}many/#enum-many-kind`);
  await last.getByRole("link", { name: "L154" }).click();
  expect(await textOf(page.locator(".selected"))).toBe("149: member_149");
});
