import { beforeAll, describe, expect, test } from "vitest";
import { newPage, serve } from "../support/browser.js";
import { overflow, scriptBytes, textOf, violations } from "../support/page-checks.js";
import { pagesSite } from "../support/pages-site.js";

let site;
beforeAll(async () => {
  const { out } = await pagesSite();
  site = await serve(out, "serve", out);
});

async function visit(address, options) {
  const page = await newPage({ viewport: { width: 1280, height: 720 }, ...options });
  await page.goto(site + address);
  return page;
}

const offsetsIn = async (section) =>
  (await section.locator("td.offset:visible").allInnerTexts()).map((text) =>
    text.replace(/\s+/g, " ").trim(),
  );
/** Each box of a picture as `name:columns`. */
const boxesIn = (picture) =>
  picture
    .locator("td[colspan]")
    .evaluateAll((cells) => cells.map((cell) => `${cell.textContent.trim()}:${cell.colSpan}`));

describe("without JavaScript", () => {
  let page;
  beforeAll(async () => void (page = await visit("module/", { javaScriptEnabled: false })));

  test("the top-level layout is on the first screen, below one chooser of languages", async () => {
    const { y, height } = await page.locator("#type-module .byte-layout:visible").first().boundingBox();
    expect(y + height).toBeLessThan(720);
    const languages = page.locator(".languages [data-target]:visible");
    expect(await languages.count()).toBe(0);
    await page.getByText("Parser code").click();
    expect(await languages.allInnerTexts()).toEqual(["Python", "Ruby"]);
    await page.getByText("Parser code").click();
  });

  test("a variant gives exact offsets, its size and boxes to scale", async () => {
    const header = page.locator("#type-module-header");
    const state = async () => [
      await textOf(header.locator("h3 small")),
      await offsetsIn(header),
      await boxesIn(header.locator(".byte-layout:not(.bit-picture):visible")),
    ];
    expect(await state()).toEqual([
      "8 bytes",
      ["0x00", "0x02", "0x06"],
      ["machine:2", "entry:4", "status:2"],
    ]);
    await header.getByLabel("wide").check();
    expect((await state()).slice(0, 2)).toEqual(["12 bytes", ["0x00", "0x02", "0x0A 10"]]);
  });

  test("after a field of any size, offsets count from its end", async () => {
    expect(await offsetsIn(page.locator("#type-module-symbol"))).toEqual([
      "0x00",
      "0x04",
      "+0x00 after name",
      "+0x02 after name",
    ]);
  });

  test("instances that mask and shift an integer are drawn as its bits", async () => {
    expect(await boxesIn(page.locator("#type-module-header .bit-picture"))).toEqual([
      "is_ready:1",
      "phase:4",
      ":7",
      "code:4",
    ]);
  });

  test("flags are bits that combine, and an enum that only looks like them is not", async () => {
    expect(await boxesIn(page.locator("#type-module .bit-picture"))).toEqual([
      ":5",
      "run:1",
      "write:1",
      "read:1",
    ]);
    expect(await textOf(page.locator("#member-module-access-run"))).toMatch(/^bit 2 0x04 run/);
    expect(await textOf(page.locator("#member-module-width-wide"))).toMatch(/^2 0x02 wide/);
  });

  test("an internal field is folded", async () => {
    expect(await page.locator("#field-module-scratch").isVisible()).toBe(false);
    await page.getByText("1 internal field").click();
    expect(await textOf(page.locator("#field-module-scratch"))).toContain("width.to_i * 4");
  });

  test("a type that the top level only wraps stands beside it, and no representation is printed raw", async () => {
    await page.goto(`${site}pack/`);
    expect(await page.locator("#layout h3 .name").allInnerTexts()).toEqual(["pack", "record"]);
    expect(await textOf(page.locator("#type-pack-stamp > .facts"))).toBe("Summed up as day ‹day›");
  });
});

test("a variant of the whole file is chosen once, and answers what is at an offset", async () => {
  const page = await visit("module/");
  await page.getByLabel("What is at").fill("12");
  expect(await textOf(page.locator("#offset-answer"))).toBe("0x0C (12): header.status");
  await page.locator("#type-module-symbol").getByLabel("wide").check();
  expect(await textOf(page.locator("#offset-answer"))).toBe("0x0C (12): header.entry");
  expect((await offsetsIn(page.locator("#offsets"))).slice(-2)).toEqual(["0x08", "0x10 16"]);
  expect(await textOf(page.locator("#type-module h3 small"))).toBe("top level · 18 bytes");
});

test("a link to a type previews it on hover and on focus, until Escape", async () => {
  const page = await visit("module/");
  const preview = page.getByRole("tooltip");
  await page.locator("#field-module-header .type a").hover();
  expect(await textOf(preview)).toMatch(/^header 8 bytes .* 0x06 2 bytes status/);
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  expect(await preview.isVisible()).toBe(false);
  await page.mouse.move(0, 0);
  await page.locator("#field-module-width .line").focus();
  await page.keyboard.press("Tab");
  expect(await textOf(preview)).toMatch(/^width .* narrow .* wide/);
});

test("a long enum is filtered by name or value, and a link to a hidden member clears that", async () => {
  const page = await visit("module/");
  const names = () => page.locator("#enum-module-machine tbody .name:visible").allInnerTexts();
  const filter = page.getByLabel("Filter the members of machine");
  await filter.fill("ABA");
  expect(await names()).toEqual(["abacus"]);
  await filter.fill("0x10");
  expect(await names()).toEqual(["cpu_16"]);
  await page.goto(`${site}module/#member-module-machine-abacus`);
  await expect.poll(names).toHaveLength(41);
});

test("on a phone, a packet's layout has shorter rows and loses no field", async () => {
  const page = await visit("segment/", { viewport: { width: 390, height: 800 }, colorScheme: "dark" });
  const cut = await page
    .locator(".byte-layout table:visible a")
    .evaluateAll((links) =>
      links.map(
        (link) => link.getBoundingClientRect().right > innerWidth || link.scrollWidth > link.clientWidth,
      ),
    );
  expect(cut).toEqual(Array(13).fill(false));
  expect([await overflow(page), await violations(page)]).toEqual([0, []]);
});

test("a large diagram opens on the top-level type and moves on, with under 20 kB of script", async () => {
  const page = await visit("sprawl/#diagram");
  const titles = () => expect.poll(() => page.locator(".diagram svg text[font-weight]").allTextContents());
  await titles().toEqual(["sprawl", "part_0"]);
  await page.locator(".diagram [data-move-to] a").first().click();
  await titles().toEqual(["part_0", "part_1"]);
  await page.getByRole("button", { name: "sprawl" }).press("Enter");
  await titles().toEqual(["sprawl", "part_0"]);
  await page.getByLabel("Type to show").selectOption("part_11");
  await titles().toEqual(["part_11"]);
  expect(await violations(page)).toEqual([]);
  await page.getByRole("button", { name: "Whole diagram" }).click();
  await titles().toHaveLength(13);
  expect(await scriptBytes(page)).toBeLessThan(20_000);
  expect(page.faults).toEqual([]);
});
