// A compact site in Chromium, against the full site of the same specs.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { unzipSync } from "fflate";
import send from "send";
import { afterAll, beforeAll, expect, test } from "vitest";
import { newPage } from "../support/browser.js";
import { project } from "../support/building.js";
import { LARGE_SPECS } from "../support/compact.js";
import { textOf } from "../support/page-checks.js";

const site = project(LARGE_SPECS);
const full = (name) => readFileSync(site.at("www/full", name));
const WAIT = { timeout: 60_000 };

/** A plain static host. Some hosts declare a `.gz` file as an encoding, which a header here asks for. */
const host = createServer((request, response) => {
  const { pathname } = new URL(request.url, "http://localhost");
  if (request.headers["x-encode"] && pathname.endsWith(".gz")) response.setHeader("Content-Encoding", "gzip");
  send(request, pathname, { root: site.at("www") }).pipe(response);
});
afterAll(() => host.close().closeAllConnections());

beforeAll(async () => {
  const flags = { targets: ["java", "python"], samples: site.at("samples"), listingLines: 300 };
  for (const name of ["full", "small"])
    await site.build({ ...flags, out: site.at("www", name), base: name, compact: name === "small" });
  await once(host.listen(0, "127.0.0.1"), "listening");
});

const addressOf = (name) => `http://127.0.0.1:${host.address().port}/${name}`;

async function open(name, options) {
  const page = await newPage(options);
  await page.goto(addressOf(name));
  return page;
}

async function downloaded(page, link) {
  const [download] = await Promise.all([page.waitForEvent("download"), link.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Each block of code as its text, and as the class of each character that is not blank. */
const codeOf = (page) =>
  page.locator("pre.code").evaluateAll((blocks) =>
    blocks.map((block) => {
      const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
      let colours = "";
      while (walker.nextNode()) {
        const { data, parentElement } = walker.currentNode;
        colours += data.replace(/\s/g, "").replace(/./g, parentElement.closest("i")?.className ?? ".");
      }
      return {
        text: block.textContent,
        colours,
        anchors: [...block.querySelectorAll("[id]")].map(({ id }) => id),
      };
    }),
  );

test.each([
  ["large/python.html", {}],
  ["box/java.html", { "x-encode": "1" }],
  ["large/ksy.html", {}],
])("%s has the full site's code, in the same colours (headers: %j)", async (name, extraHTTPHeaders) => {
  const wanted = await codeOf(await open(`full/${name}`));
  const page = await open(`small/${name}`, { extraHTTPHeaders });
  await page.locator("pre.code").first().scrollIntoViewIfNeeded();
  await expect.poll(() => codeOf(page), WAIT).toEqual(wanted);
  expect(page.faults).toEqual([]);
});

test("Copy, Download and Show all give the whole file, and an import's too", async () => {
  const page = await open("small/user/python.html");
  const row = page.locator(".file-row");
  await row.getByRole("button", { name: "Copy" }).click();
  await row.getByText("Copied").waitFor();
  const whole = full("large/src/python/large.py");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(String(whole));
  expect(await downloaded(page, row.getByRole("link", { name: "Download" }))).toEqual({
    name: "large.py",
    bytes: whole,
  });
  expect(page.requested.filter((request) => request.url().includes("src/python.json.gz"))).toHaveLength(1);

  await row.getByRole("link", { name: "View" }).click();
  await page.locator("#L300").waitFor();
  await page.getByRole("link", { name: "Show all" }).click();
  await expect
    .poll(() => page.locator("#source pre").textContent(), WAIT)
    .toBe(String(whole).replace(/\n$/, ""));
});

test.each(["user-python", "box-java"])("the bundle %s has the full site's files", async (name) => {
  const [id, target] = name.split("-");
  const page = await open(`small/${id}/${target}.html`);
  const bundle = await downloaded(page, page.getByRole("link", { name: "Download the bundle" }));
  expect([bundle.name, unzipSync(bundle.bytes)]).toEqual([
    `${name}.zip`,
    unzipSync(full(`${id}/${name}.zip`)),
  ]);
});

test.each([20, 400])("a link to line %i marks it", async (line) => {
  const page = await open(`small/large/python.html#L${line}`);
  const wanted = String(full("large/src/python/large.py")).split("\n")[line - 1];
  expect(await page.locator(".selected").textContent()).toBe(wanted);
});

test("a packed reference is the full site's, and a link into it arrives", async () => {
  const page = await open("small/large/#member-large-kind-member_150");
  const row = page.locator("tr:target");
  await expect
    .poll(() => row.evaluate((each) => Math.abs(each.getBoundingClientRect().top - 300) < 400), WAIT)
    .toBe(true);
  expect(await row.isVisible()).toBe(true);
  const other = await open("full/large/#member-large-kind-member_150");
  for (const part of ["#layout", "#types", "#enums"])
    expect(await textOf(page.locator(part))).toBe(await textOf(other.locator(part)));
  await row.getByRole("link", { name: /^L\d+$/ }).click();
  expect(await textOf(page.locator(".selected"))).toBe("150: member_150");
  expect(page.faults).toEqual([]);
});

test("a type in another format's packed reference has its preview", async () => {
  const page = await open("small/user/");
  await page.locator(".definition table a[href$='#type-large-part_59']").first().hover();
  expect(await page.locator("#type-preview:not([hidden])").textContent()).toContain("value_59");
});

test("search, the inspector and the diagram work", async () => {
  const page = await open("small/dot/");
  await page.keyboard.press("/");
  await page.locator("dialog[open] input").fill("value_42");
  await page.locator("dialog[open] a[href*='value_42']").first().click();
  await page.locator("#field-large-part_42-value_42:target").waitFor();

  await page.getByRole("button", { name: "one.bin" }).click();
  await page.getByRole("tree").getByText("member_7").first().waitFor();

  await page.locator("#diagram").scrollIntoViewIfNeeded();
  await page.locator(".diagram.live > svg").first().waitFor();
  const svg = await downloaded(page, page.getByRole("link", { name: "SVG" }));
  expect(svg).toEqual({ name: "large.svg", bytes: full("large/large.svg") });
  expect(page.faults).toEqual([]);
});

test("what cannot be fetched says so, and a download can be tried again", async () => {
  const page = await newPage();
  await page.route("**/*.json.gz", (route) => route.abort());
  await page.goto(addressOf("small/large/"));
  await page.locator("#types").getByText("could not be loaded").waitFor();
  await page.goto(addressOf("small/large/python.html"));
  await page.locator("#source").getByText("could not be loaded").waitFor();
  const link = page.getByRole("link", { name: "Download the bundle" });
  await link.click();
  await page.getByText("Could not download").waitFor();
  await page.unroute("**/*.json.gz");
  expect((await downloaded(page, link)).name).toBe("large-python.zip");
});
