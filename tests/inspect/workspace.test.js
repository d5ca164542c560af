import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { newPage, serve } from "../support/browser.js";
import { choose, highlighted, row, selectedPath } from "../support/inspector.js";
import { textOf, violations } from "../support/page-checks.js";
import { pagesSite } from "../support/pages-site.js";

let site;
let page;
beforeAll(async () => {
  const { out } = await pagesSite();
  site = await serve(out, "serve", out);
  page = await newPage();
});

const bytes = (text) => Buffer.from(text, "latin1");
const shows = (locator) => expect.poll(() => textOf(locator));

describe("an open file", () => {
  // Each record ends with two bytes that no field reads.
  const FILE = bytes("PK\x03\x04\x07\0one.txt\0memo??PK\x03\x04\x1f\0two.bin\0\0\0\xc0\x3f!!");
  beforeAll(async () => {
    await page.goto(`${site}pack/`);
    await choose(page, "a.pack", FILE);
  });

  async function find(mode, text) {
    await page.getByLabel("What to find").selectOption(mode);
    await page.getByLabel("Find", { exact: true }).fill(text);
    await page.keyboard.press("Enter");
  }

  test("sums a row up by a name further down, and by a representation", async () => {
    await shows(row(page, "[1]")).toMatch(/^\[1\] "two.bin", day 31/);
  });

  test("finds a field by name or value, and shows bytes that are text as text", async () => {
    await find("field", "note");
    await selectedPath(page).toBe("records[0].body.note");
    await shows(row(page, "note")).toMatch('"memo" 6d 65 6d 6f');
    await find("field", "0x1f");
    await selectedPath(page).toBe("records[1].body.stamp.day");
    await find("field", "nowhere");
    await shows(page.locator(".inspector-found")).toBe("No field or value matches “nowhere”.");
  });

  test("finds text and hex in the bytes, going round", async () => {
    await find("text", "TXT");
    await highlighted(page).toEqual(["10:74", "11:78", "12:74"]);
    await selectedPath(page).toBe("records[0].body.file_name");
    await find("hex", "50 4b");
    await highlighted(page).toEqual(["20:50", "21:4b"]);
    await page.keyboard.press("Enter");
    await highlighted(page).toEqual(["0:50", "1:4b"]);
  });

  test("jumps to each run of bytes that no field covers", async () => {
    const next = page.getByRole("button", { name: "Next uncovered bytes" });
    await next.click();
    await highlighted(page).toEqual(["18:3f", "19:3f"]);
    await next.click();
    await highlighted(page).toEqual(["38:21", "39:21"]);
  });

  test("reads a range as numbers and text, copies it and saves it", async () => {
    await page.getByLabel("Go to offset").fill("34+4");
    await page.keyboard.press("Enter");
    await shows(page.locator(".inspector-bytes tbody")).toMatch(
      /^Unsigned 32-bit 1069547520 49215 .* Float 32-bit 1.5 .* UTF-8 ··.\?/,
    );
    await page.getByRole("button", { name: "Copy as hex" }).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("00 00 c0 3f");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Save" }).click(),
    ]);
    expect(readFileSync(await download.path())).toEqual(FILE.subarray(34, 38));
  });

  test("selects bytes with a drag, and with Shift and the arrow keys", async () => {
    await page.locator(".inspector-hex").scrollIntoViewIfNeeded();
    const { x, y, width } = await page.locator(".hex-bytes").first().boundingBox();
    await page.mouse.move(x + (width / 16) * 1.5, y + 8);
    await page.mouse.down();
    await page.mouse.move(x + (width / 16) * 3.5, y + 8, { steps: 3 });
    await page.mouse.up();
    await highlighted(page).toEqual(["1:4b", "2:03", "3:04"]);
    await page.keyboard.press("Shift+ArrowLeft");
    await highlighted(page).toEqual(["1:4b", "2:03"]);
    expect([await violations(page), page.faults]).toEqual([[], []]);
  });
});

test("flags show as the members that are set, and an unknown value of a plain enum does not", async () => {
  await page.goto(`${site}module/`);
  await choose(page, "m", bytes("MODL\x03\x45\0\0\0\0"));
  await shows(row(page, "access").first()).toMatch("read | run | 0x40 (69)");
  await shows(row(page, "width").first()).toMatch("unknown (3)");
});

test("params have inputs, and an opaque type or custom process gives its bytes", async () => {
  await page.goto(`${site}foreign/`);
  await choose(page, "f", bytes("\x01\x02\x03\x04\x07"));
  await page.getByLabel("len_packed").fill("256");
  await page.keyboard.press("Enter");
  await shows(page.locator(".inspector-status")).toMatch(
    "the param len_packed takes an integer from 0 to 255",
  );
  await page.getByLabel("len_packed").fill("2");
  await page.keyboard.press("Enter");
  await shows(page.getByRole("tree")).toMatch(/stamp 01 02 raw bytes packed 03 04 raw bytes after 7/);
});

describe("What is this file?", () => {
  beforeAll(() => page.goto(`${site}-/inspect/`));
  const ranking = () => expect.poll(() => page.locator(".matches li > a").allInnerTexts());

  test.each([
    ["FILM", ["film", "form"]],
    ["TUNE", ["tune", "form"]],
    ["SNAP", ["form"]],
  ])("tells %s from the other formats in its container", async (kind, ids) => {
    await choose(page, "file", bytes(`FORM\0\0\0\x08${kind}data`));
    await ranking().toEqual(ids);
  });

  test("takes a file in which only an instance fails, and says which", async () => {
    await choose(page, "books", bytes("LEDGER\x01\xff"));
    await shows(page.locator(".matches")).toMatch(
      /books looks like .* parses, but an instance fails index at offset 255/,
    );
  });

  test("shows the bytes of a file that it does not know", async () => {
    await choose(page, "notes", bytes("plain text"));
    await ranking().toEqual([]);
    await shows(page.locator(".hex-text:visible")).toBe("plain text");
    await page.getByLabel("Find", { exact: true }).fill("te");
    await page.keyboard.press("Enter");
    await highlighted(page).toEqual(["6:74", "7:65"]);
    expect([await violations(page), page.faults]).toEqual([[], []]);
  });
});
