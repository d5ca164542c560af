import { readFileSync } from "node:fs";
import path from "node:path";
import { deflateSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { RECORDS_SPEC, recordsFile } from "../bench/records.js";
import { newPage, serve } from "../support/browser.js";
import { choose, highlighted, row, selectedPath } from "../support/inspector.js";
import { overflow, textOf, violations } from "../support/page-checks.js";
import { cli, folderWith, projectRoot } from "../support/project.js";
import { spec } from "../support/specs.js";

const starter = (name) => readFileSync(path.join(projectRoot, "formats", name));
const SAMPLE = starter("samples/png/indexed.png");
const MARKUP = "<img src=x onerror=alert(1)>";
/** The user's own file: the sample with another width, which no request could hold by chance. */
const PNG = Buffer.from(SAMPLE).fill(Buffer.from("1234abcd", "hex"), 16, 20);

let site;
beforeAll(async () => {
  const folder = folderWith({
    "formats/png.ksy": starter("image/png.ksy"),
    "formats/records.ksy": RECORDS_SPEC,
    "formats/part.ksy": spec("part", "params: [{ id: width, type: io }]"),
    "formats/packed.ksy": spec(
      "packed",
      `seq: [{ id: text, size-eos: true, process: zlib, doc: "${MARKUP}" }]`,
    ),
    // Each item searches the whole head, so a large file takes hours.
    "formats/slow.ksy": spec(
      "slow",
      "seq: [{ id: head, size: _io.size / 2 }, { id: rest, size: head.max + 1, repeat: eos }]",
    ),
    "samples/png/indexed.png": SAMPLE,
    "samples/png/indexed.png.license": `SPDX-FileCopyrightText: ${MARKUP}\nSPDX-License-Identifier: CC0-1.0`,
  });
  const built = await cli(
    folder,
    "build",
    "--samples",
    "samples",
    "--targets",
    "javascript",
    "--base",
    "/a/b/",
    "--jobs",
    "1",
  );
  expect(built.status, built.stderr).toBe(0);
  site = await serve(folder, "serve");
});

async function visit(address, options) {
  const page = await newPage(options);
  await page.goto(site + address);
  return page;
}

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.dispatchEvent("h1", "drop", { dataTransfer });
}

test("a dropped PNG's width highlights its four bytes, and no request carries the file", async () => {
  const page = await visit("png/");
  const isEngine = (request) => /worker|inspector/.test(request.url());
  expect(page.requested.filter(isEngine)).toEqual([]);

  await drop(page, "secret.png", PNG);
  await row(page, "width").click();
  await highlighted(page).toEqual(["16:12", "17:34", "18:ab", "19:cd"]);
  expect(await textOf(page.locator(".inspector-details"))).toMatch(
    /4 bytes at offset 16 .* 305441741 = 0x1234abcd In pixels\./,
  );
  expect(await textOf(row(page, "color_type").first())).toMatch("indexed (3)");

  await page
    .locator(".hex-bytes")
    .getByText("00 00 00 03", { exact: true })
    .click({ position: { x: 50, y: 5 } });
  await selectedPath(page).toBe("header.height");
  await expect.poll(() => page.locator(".hex-bytes .cursor").getAttribute("data-bytes")).toBe("22 1");
  await page.getByRole("link", { name: "In the reference" }).click();
  expect(await textOf(page.locator("tr:target"))).toMatch("height");

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Export JSON" }).click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8")).header.width).toBe(0x1234abcd);

  // The worker's own requests are seen too. All are plain GETs of the site's files.
  expect(page.requested.map((request) => request.url())).toContain(`${site}png/inspector.js`);
  for (const request of page.requested) {
    expect(
      [request.method(), request.postData(), (await request.response())?.status()],
      request.url(),
    ).toEqual(["GET", null, 200]);
    expect(request.url().replace(site, "")).toMatch(/^(png|-)\/[\w./-]*$/);
    expect(request.url() + JSON.stringify(request.headers())).not.toMatch(/secret|1234abcd/);
  }
  expect(page.faults).toEqual([]);
});

test("a sample opens and is explored by keyboard alone", async () => {
  const page = await visit("png/");
  await page.locator(".sample-list").getByRole("button", { name: "indexed.png" }).press("Enter");
  await selectedPath(page).toBe("png");
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("ArrowDown", "ArrowDown", "ArrowLeft", "ArrowDown", "ArrowRight", "ArrowRight", "ArrowRight");
  await selectedPath(page).toBe("chunks[0].len_data");
  await expect
    .poll(() => page.getByRole("tree").getAttribute("aria-activedescendant"))
    .toBe("inspector-row-5");
  await press("Tab", "Tab", "Home", "ArrowDown");
  await selectedPath(page).toBe("header.width");
  await page.getByLabel("Go to offset").fill("0x19");
  await press("Enter");
  await selectedPath(page).toBe("header.color_type");
});

test("the annotated sample and its credit need no JavaScript", async () => {
  const page = await visit("png/", { javaScriptEnabled: false });
  const text = await textOf(page.locator(".annotated"));
  expect(text).toMatch(/0000 89 50 4e 47 .* 0010 00 00 00 05 .*width ?5/);
  expect(text).toContain(`© ${MARKUP} · CC0-1.0`);
});

test("unpacked data has its own view, and text from a spec or a file name stays text", async () => {
  const page = await visit("packed/");
  await drop(page, MARKUP, deflateSync(MARKUP));
  await row(page, "text").click();
  await page.getByRole("button", { name: "text (zlib)" }).click();
  await expect.poll(async () => (await page.locator(".hex-text").allTextContents()).join("")).toBe(MARKUP);
  expect(await textOf(page.locator(".inspector-details"))).toContain(MARKUP);
  expect(await page.locator(".inspector img").count()).toBe(0);
});

test("a format with params says so", async () => {
  expect(await textOf((await visit("part/")).locator("#try"))).toMatch("needs params (width)");
});

test("a slow parse can be cancelled, and the next file opens", async () => {
  const page = await visit("slow/");
  await choose(page, "large", Buffer.alloc(1_000_000));
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect.poll(() => page.workers().length).toBe(0);
  await choose(page, "small", Buffer.alloc(4));
  expect(await textOf(row(page, "rest"))).toMatch("2 items");
});

test("a list taller than a browser can lay out scrolls to its end with few rows in the page", async () => {
  const page = await visit("records/");
  await choose(page, "many", recordsFile(16 * 400_000));
  await selectedPath(page).toBe("records");
  await page.getByRole("tree").evaluate((tree) => (tree.scrollTop = tree.scrollHeight));
  await row(page, "[399999]").click();
  await highlighted(page).toContain(`${16 * 400_000 - 1}:39`);
  expect(await page.locator(".tree-row, .hex-row").count()).toBeLessThan(150);
});

describe.each([
  ["light", 1280],
  ["dark", 390],
])("What is this file? (%s, %i px wide)", (colorScheme, width) => {
  test("identifies a truncated file without its name, and shows what was read and why it stopped", async () => {
    const page = await visit("-/inspect/", { colorScheme, viewport: { width, height: 800 } });
    await drop(page, "unknown", PNG.subarray(0, 22));
    await selectedPath(page).toBe("header.height");
    expect(await textOf(page.locator(".matches h2"))).toMatch("unknown may be PNG");
    expect(await textOf(page.getByRole("alert"))).toMatch(
      "header.height at offset 20 (0x14): requested 4 bytes, but only 2",
    );
    await row(page, "width").click();
    await highlighted(page).toHaveLength(4);
    expect(await violations(page)).toEqual([]);
    expect(await overflow(page)).toBe(0);

    await page.getByLabel("Any other format").selectOption("records");
    await page.getByRole("button", { name: "Open", exact: true }).click();
    await selectedPath(page).toBe("records[1].level");
    await drop(page, "notes", Buffer.from("plain text"));
    await expect.poll(() => textOf(page.locator(".matches h2"))).toMatch("notes has no signature");
    expect(page.faults).toEqual([]);
  });

  test("the overview with a sample open passes axe-core", async () => {
    const page = await visit("png/", { colorScheme, viewport: { width, height: 800 } });
    await page.getByRole("button", { name: "Inspect", exact: true }).click();
    await row(page, "header").click();
    await highlighted(page).toHaveLength(25);
    expect(await violations(page)).toEqual([]);
    expect(await overflow(page)).toBe(0);
  });
});
