import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { newPage, serve } from "../support/browser.js";
import { searchFor, textOf } from "../support/page-checks.js";
import { cli, folderWith, projectRoot } from "../support/project.js";

const CONFIG = `
title: Shelf
repository: https://example.org/team/specs
branch: trunk
repository-path: specs
categories: { demo: Demonstrations }
accent: "#b3261e"
logo: mark.svg
css: extra.css
`;

let site;
let page;
beforeAll(async () => {
  const folder = folderWith({
    "ksy-gallery.yaml": CONFIG,
    "mark.svg":
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><rect width="1" height="1"/></svg>',
    "extra.css": "h1 { letter-spacing: 3px }",
  });
  const specs = path.join(projectRoot, "tests/fixtures/reference");
  const built = await cli(
    folder,
    "build",
    specs,
    "--targets",
    "python",
    "--base",
    "/pr/12/",
    "--config",
    "ksy-gallery.yaml",
  );
  expect(built.status, built.stderr).toBe(0);
  site = await serve(folder, "serve");
  page = await newPage({ javaScriptEnabled: false });
  await page.goto(`${site}box/`);
});

const row = (anchor) => textOf(page.locator(`#${anchor}`));
const hrefs = (locator) =>
  locator.locator("a").evaluateAll((links) => links.map((link) => link.getAttribute("href")));

describe("without JavaScript", () => {
  test("the description is Markdown, and lists read as lists", async () => {
    expect(await textOf(page.locator(".about .doc"))).toBe(
      "Holds things in <slots>, one <slot> each. first second",
    );
    const facts = await textOf(page.locator(".about .facts"));
    for (const fact of [
      "Extension .box, .386",
      "Application Packer, Unpacker",
      "maintainer The box team",
      "0.10 or later",
    ])
      expect(facts).toContain(fact);
    expect(facts).toMatch(/shelf row: 4.*top, left/);
    expect(facts).not.toMatch(/[[\]{}"]/);
  });

  test("references, licences, imports and the source are links", async () => {
    expect(await hrefs(page.locator(".about"))).toEqual(
      expect.arrayContaining([
        "https://example.org/box",
        "https://www.iso.org/search.html?q=1234%3A2020",
        "https://www.rfc-editor.org/rfc/rfc1951",
        "https://www.loc.gov/preservation/digital/formats/fdd/fdd000001.shtml",
        "https://www.nationalarchives.gov.uk/pronom/x-fmt/1",
        "https://www.wikidata.org/wiki/Q1",
        "https://forensics.wiki/box_(format)/",
        "http://fileformats.archiveteam.org/wiki/Box_format",
        "https://spdx.org/licenses/Apache-2.0.html",
        "https://spdx.org/licenses/Classpath-exception-2.0.html",
        "/pr/12/stamp/",
        "https://example.org/team/specs/blob/trunk/specs/demo/box.ksy",
      ]),
    );
  });

  test("the signature has its bytes and offset", async () => {
    expect(await row("signature")).toBe("Signature at 0x00 89 42 4F 58 · B O X");
  });

  test.each([
    ["box-magic", "0x00 4 bytes magic L32 bytes Always 89 42 4F 58 “·BOX”"],
    [
      "box-extra",
      "0x10 16 4 bytes extra L36 unsigned 32-bit integer, big-endian Only if header.flags.has_extra",
    ],
    [
      "box-body",
      "0x14 20 varies body L39 depends on header.kind Size header.len_body bytes Decoded by xor(0x5a) kind::label label with 3 otherwise stamp",
    ],
    [
      "box-points",
      "+0x00 after body 6 bytes points L47 signed 16-bit integer, little-endian Repeats 3 times, 2 bytes each",
    ],
    [
      "box-header-len_body",
      "0x0A 10 2 bytes len_body L61 cbBody unsigned 16-bit integer, little-endian Valid 1 to 512 Counts the encoded bytes. See example.org/box#length",
    ],
    ["box-header-flags-has_extra", "0x00 bit 0 1 bit has_extra L72 flag"],
    ["box-header-flags-level", "0x00 from bit 1 10 bits level L74 unsigned 10-bit integer, low bits first"],
    ["box-label-depth", "depth L78 unsigned 8-bit integer"],
    ["box-label-text", "0x00 varies text L81 UTF-8 text Ends at 0x00"],
    ["box-label-is_deep", "is_deep L85 boolean Value depth > 2"],
  ])("the row of %s", async (anchor, text) => {
    expect(await row(`field-${anchor}`)).toBe(text);
  });

  test("a row links to its line, and an expression to what it names", async () => {
    const links = await hrefs(page.locator("#field-box-extra"));
    expect(links.slice(2)).toEqual([
      "#field-box-header",
      "#field-box-header-flags",
      "#field-box-header-flags-has_extra",
    ]);
    expect(await textOf(page.locator(links[1]))).toBe("- id: extra");
    expect(await hrefs(page.locator("#field-box-body .cases"))).toEqual([
      "#member-box-kind-label",
      "#type-box-label",
      "/pr/12/stamp/#type-stamp",
    ]);
  });

  test("an enum is exact to 64 bits, in the author's order, and lists its uses", async () => {
    expect(await row("enum-box-kind")).toMatch(
      /Used by box\.body, header\.kind .* 9223372036854775807 0x7FFFFFFFFFFFFFFF last .* 2 0x02 label .* 1 0x01 stamped/,
    );
  });

  test("the byte diagram is to scale, and goes on after a part that varies", async () => {
    const widths = await page
      .locator("#type-box-header-flags .byte-layout td")
      .evaluateAll((cells) => cells.map(({ offsetWidth }) => offsetWidth));
    expect(widths.map((width) => Math.round(width / widths[1]))).toEqual([7, 1, 5, 3]);
    expect(await textOf(page.locator("#type-box .byte-layout:visible"))).toMatch(
      /0x10 extra ⋮ body header.len_body bytes \+0x00 points ⋮ lid box_lid, variable$/,
    );
  });

  test("the config sets the title, logo, accent, styles and category names", async () => {
    expect(await page.title()).toBe("Box container · Shelf");
    expect(await textOf(page.locator(".format-heading > p"))).toBe("box Demonstrations");
    const style = (selector, name) =>
      page
        .locator(selector)
        .first()
        .evaluate((found, key) => getComputedStyle(found)[key], name);
    expect(await style("h1", "letterSpacing")).toBe("3px");
    expect(await style(".about a", "color")).toMatch(/^oklch\(0.47 0.1\d+ 28\./);
    expect(
      await page
        .locator(".brand img")
        .evaluate(({ src, naturalWidth }) => [src.includes("/-/logo.svg"), naturalWidth > 0]),
    ).toEqual([false, true]);
  });
});

test("an imported spec lists its uses elsewhere, and a part points to its whole", async () => {
  const other = await newPage();
  await other.goto(`${site}stamp/`);
  expect(await hrefs(other.locator("#type-stamp > .note"))).toEqual(["/pr/12/box/#field-box-body"]);
  await other.goto(`${site}box_lid/`);
  expect(await hrefs(other.locator(".format-lead + .notice"))).toEqual(["/pr/12/box/"]);
});

test.each([
  ["0x0E", "0x0E (14): header.len_body"],
  ["12", "0x0C (12): header.flags.has_extra, header.flags.level"],
  ["00000020", "0x20 (32): what is there depends on the file"],
])("what is at %s", async (offset, answer) => {
  const other = await newPage();
  await other.goto(`${site}box/`);
  await other.getByLabel("What is at").fill(offset);
  expect(await textOf(other.locator("#offset-answer"))).toBe(answer);
});

test("under a base, search leads to a row and filters by category and licence", async () => {
  const other = await newPage();
  await other.goto(site);
  expect(await searchFor(other, "wombat")).toEqual(["box"]);
  await other.keyboard.press("ArrowDown");
  await other.keyboard.press("Enter");
  await other.waitForURL(`${site}box/#member-box-kind-label`);

  await other.keyboard.press("Control+k");
  expect(await searchFor(other, "stamp")).toEqual(["stamp"]);
  await other.getByLabel("Category").selectOption("Demonstrations");
  expect(await searchFor(other, "stamp")).toEqual(["box"]);
  await other.getByLabel("Licence").selectOption("CC0-1.0");
  expect(await searchFor(other, "len")).toEqual(["box_lid"]);
  expect(other.faults).toEqual([]);
  expect(other.requested.map((request) => request.url()).filter((url) => !url.startsWith(site))).toEqual([]);
});
