import { readFileSync } from "node:fs";
import { afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { newPage, serve } from "../support/browser.js";
import { searchFor, textOf } from "../support/page-checks.js";
import { starterSite } from "../support/starter-site.js";

let site;
let page;
beforeAll(async () => {
  const { out } = await starterSite();
  site = await serve(out, "serve", out);
});
beforeEach(async () => void (page = await newPage()));
afterEach(async () => {
  expect(page.faults).toEqual([]);
  await page.close();
});

async function copyAndDownload(within) {
  await within.getByRole("button", { name: "Copy" }).click();
  await within.getByText("Copied").waitFor();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    within.getByRole("link", { name: "Download" }).click(),
  ]);
  return [
    await page.evaluate(() => navigator.clipboard.readText()),
    readFileSync(await download.path(), "utf8"),
  ];
}

test("search gzip, switch to Python and copy: the clipboard equals the download", async () => {
  await page.goto(site);
  await page.keyboard.press("/");
  await page.keyboard.type("gzip");
  await page.keyboard.press("Enter");
  await page.waitForURL(`${site}gzip/`);
  await page.getByText("Parser code").click();
  await page.getByRole("link", { name: "Python", exact: true }).click();
  const [copied, downloaded] = await copyAndDownload(page.locator("#source .listing"));
  expect(downloaded).toContain("class Gzip(KaitaiStruct)");
  expect(copied).toBe(downloaded);
  expect(await page.locator("#source pre").textContent()).toBe(downloaded.replace(/\n$/, ""));
});

test("Copy looks unready until its script has arrived", async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/\/(?!theme)[^/]+\.js$/, (route) => held.then(() => route.continue()));
  await page.goto(`${site}gzip/python.html`, { waitUntil: "commit" });
  const button = page.locator("#source .listing").getByRole("button", { name: "Copy" });
  const opacity = () => button.evaluate((each) => getComputedStyle(each).opacity);
  await expect.poll(opacity).toBe("0.5");
  release();
  await expect.poll(opacity).toBe("1");
});

test("imported files stand beside the main one", async () => {
  await page.goto(`${site}wasm/python.html`);
  const [copied, downloaded] = await copyAndDownload(page.locator(".file-row", { hasText: "leb128.py" }));
  expect(downloaded).toContain("class Leb128(KaitaiStruct)");
  expect(copied).toBe(downloaded);
});

test("the language carries to the next format", async () => {
  await page.goto(`${site}gzip/rust.html`);
  await page.goto(`${site}png/`);
  await page.getByRole("link", { name: "Get the Rust code" }).click();
  await page.waitForURL(`${site}png/rust.html`);
  expect(await textOf(page.locator(".languages summary"))).toBe("Rust");
});

test("a line number links to its line, and with Shift to a range", async () => {
  await page.goto(`${site}gzip/python.html`);
  await page.locator("#L10").click({ position: { x: 30, y: 5 } });
  expect(page.url()).toBe(`${site}gzip/python.html#L10`);
  await page.locator("#L12").click({ position: { x: 30, y: 5 }, modifiers: ["Shift"] });
  await page.reload();
  expect(await page.locator(".selected").evaluateAll((lines) => lines.map(({ id }) => id))).toEqual([
    "L10",
    "L11",
    "L12",
  ]);
});

test("the theme switch lasts", async () => {
  await page.goto(site);
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await page.goto(`${site}png/`);
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe("rgb(13, 17, 23)");
});

test("the box on the home page is the same search, and its results stand in for the catalogue", async () => {
  await page.goto(site);
  const box = page.getByLabel("Search formats and fields");
  await box.fill("image/PNG");
  await expect.poll(() => textOf(page.locator("#filter-status"))).toBe("1 format");
  expect(await page.locator(".catalogue").isVisible()).toBe(false);
  await box.fill("");
  expect(await page.locator(".catalogue").isVisible()).toBe(true);
  await box.fill("greyscale_alpha");
  await box.press("Enter");
  await page.waitForURL(`${site}png/#member-png-color_type-greyscale_alpha`);
});

test("search says when nothing matches, and Escape closes it", async () => {
  await page.goto(site);
  expect(await searchFor(page, "qqqqzzzz")).toEqual([]);
  expect(await textOf(page.locator("#search [role=status]"))).toBe("Nothing matches “qqqqzzzz”.");
  await page.keyboard.press("Escape");
  expect(await page.locator("#search").isVisible()).toBe(false);
});

test("a slow search that ends after a later one changes nothing", async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/*.pf_fragment", (route) => held.then(() => route.continue()));
  await page.goto(site);
  await page.keyboard.press("/");
  const [slow] = await Promise.all([
    page.waitForRequest("**/*.pf_fragment"),
    page.getByRole("combobox", { name: "Search formats" }).fill("greyscale_alpha"),
  ]);
  expect(await searchFor(page, "")).toEqual([]);
  release();
  await (await slow.response()).finished();
  await page.waitForTimeout(300);
  expect(await page.locator("#search-results").evaluate((list) => [list.ariaBusy, list.hidden])).toEqual([
    "false",
    true,
  ]);
});

test("the cross-reference sorts, with empty cells last, and filters", async () => {
  await page.goto(`${site}xref.html`);
  const ids = () => page.locator("tbody tr:visible th code").allTextContents();
  const ascending = await ids();
  await page.getByRole("button", { name: "Format" }).click({ clickCount: 2 });
  expect(await ids()).toEqual(ascending.toReversed());
  await page.getByRole("button", { name: "Extensions" }).click();
  const extensions = await page.locator("tbody td:nth-child(2)").allTextContents();
  expect([extensions[0], extensions.at(-1)]).toEqual([extensions.filter(Boolean).toSorted()[0], ""]);
  await page.getByRole("searchbox").fill("1952");
  expect(await ids()).toEqual(["gzip"]);
});

test("the outline follows the scroll", async () => {
  await page.goto(`${site}png/`);
  await page.locator("#enum-png-color_type").evaluate((section) => section.scrollIntoView());
  await expect.poll(() => page.locator("#outline [aria-current]").allInnerTexts()).toEqual(["color_type"]);
});

test("on a phone, the outline opens from a button", async () => {
  await page.setViewportSize({ width: 390, height: 700 });
  await page.goto(`${site}png/`);
  await page.getByRole("button", { name: "Contents" }).click();
  await page.locator("#outline").getByRole("link", { name: "Enums" }).click();
  expect([page.url(), await page.locator("#outline").isVisible()]).toEqual([`${site}png/#enums`, false]);
});

test("the diagram zooms, pans, fits and fills the screen, and a node leads to its table", async () => {
  await page.goto(`${site}gzip/#diagram`);
  const node = page.locator('.diagram a[href="#type-gzip-flags"]').first();
  const box = async () => Object.values(await node.boundingBox()).map(Math.round);
  await node.waitFor();
  await page.getByRole("button", { name: "Whole diagram" }).click();
  await page.getByRole("button", { name: "Fit" }).click();
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const fitted = await box();
  await page.getByRole("button", { name: "Zoom in" }).click();
  await expect.poll(async () => (await box())[2] / fitted[2]).toBeGreaterThan(1.6);
  await page.getByRole("button", { name: "Fit" }).click();
  await expect.poll(box).toEqual(fitted);

  const [x, y] = fitted;
  await page.mouse.move(x + 9, y + 4);
  await page.mouse.down();
  await page.mouse.move(x + 49, y + 4, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await box())[0]).toBe(x + 40);
  expect(page.url()).toBe(`${site}gzip/#diagram`);

  await page.getByRole("button", { name: "Full screen" }).click();
  await page.waitForFunction(() => document.fullscreenElement);
  await node.click();
  await page.waitForURL(`${site}gzip/#type-gzip-flags`);
  expect(await page.evaluate(() => document.fullscreenElement)).toBe(null);
});

test("print leaves out the site's frame", async () => {
  await page.goto(`${site}png/`);
  await page.emulateMedia({ media: "print" });
  const isShown = (selector) => page.locator(selector).isVisible();
  expect(await Promise.all([".site-header", "#outline", "#type-png"].map(isShown))).toEqual([
    false,
    false,
    true,
  ]);
});
