import { beforeAll, expect, test } from "vitest";
import { newPage, serve } from "../support/browser.js";
import { FLAGS } from "../support/building.js";
import { choose, row, selectedPath } from "../support/inspector.js";
import { textOf } from "../support/page-checks.js";
import { cli, folderWith, writeFiles } from "../support/project.js";
import { spec } from "../support/specs.js";

const WAIT = { timeout: 90_000 };
const folder = folderWith();
let address, page;
beforeAll(async () => {
  address = await serve(folder, "dev", ...FLAGS);
  page = await newPage();
});

/** A page that is reloading has no text. */
const shows = (locator) => expect.poll(() => textOf(locator).catch(() => ""), WAIT);
const save = (second) =>
  writeFiles(folder, {
    "formats/pairs.ksy": spec(
      "pairs",
      `seq: [{ id: items, type: pair, repeat: eos }]\ntypes: { pair: { seq: [{ id: left, type: u1 }, ${second}] } }`,
    ),
  });
const place = () =>
  page.evaluate(() => [
    ...[".inspector-tree", ".inspector-hex"].map((pane) => document.querySelector(pane).scrollTop),
    Math.round(document.querySelector(".inspector-workspace").getBoundingClientRect().top),
  ]);

test("dev starts on an empty folder, and shows the starter that init writes, with its sample", async () => {
  await page.goto(address);
  await shows(page.locator("main")).toContain("There are no specs yet");
  const { status, stderr } = await cli(folder, "init");
  expect(status, stderr).toBe(0);
  await shows(page.locator("main")).toContain("1 binary format");
  const other = await newPage();
  await other.goto(new URL(await page.locator(".format-list a").first().getAttribute("href"), address).href);
  await shows(other.locator(".annotated")).toMatch(/0000 [\da-f]{2} /);
});

test("a save reads the open file again in the same place, and an error leaves the last good tree", async () => {
  save("{ id: right, type: u1 }");
  await shows(page.locator("main")).toContain("2 binary formats");
  page = await newPage();
  await page.goto(`${address}pairs/`);
  await choose(page, "mine.bin", Buffer.alloc(2000, 0xff));
  await page.getByLabel("Go to offset").fill("1001");
  await page.keyboard.press("Enter");
  await selectedPath(page).toBe("items[500].right");
  const before = await place();

  save("{ id: right, type: s1 }");
  await shows(row(page, "right")).toMatch("right -1");
  await selectedPath(page).toBe("items[500].right");
  await expect.poll(place).toEqual(before);

  for (const [broken, message] of [
    ["{ id: right, type: nothing }", "unable to find type"],
    ["{ id: right, type: ", "pairs.ksy:4:"],
  ]) {
    save(broken);
    await shows(page.locator(".inspector-stale")).toContain(message);
    await shows(row(page, "right")).toMatch("right -1");
  }

  save("{ id: renamed, type: b4 }");
  await shows(row(page, "renamed")).toMatch("renamed 15");
  await selectedPath(page).toBe("items[500]");
  expect(await page.locator(".inspector-stale").isVisible()).toBe(false);
});
