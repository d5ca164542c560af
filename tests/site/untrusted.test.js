import { beforeAll, expect, test } from "vitest";
import { newPage, serve } from "../support/browser.js";
import { overflow, searchFor, textOf, violations } from "../support/page-checks.js";
import { cli, folderWith } from "../support/project.js";

const MARKUP = `"'><img src=x class=injected></title></script><script class=injected>window.injected=1</script>`;
// Astro by itself does not escape an attribute that looks like a web address with a query.
const ADDRESS = `http://example.org/?a&b${MARKUP}`;
const LONG = "w".repeat(300);
const FOLDER = `"'><b class=injected>`;

const described = (text) => ({
  doc: text,
  "doc-ref": [text, "javascript:alert(1)"],
  "-orig-id": text,
  [`-${text}`]: text,
});
const hostile = (id, text) =>
  JSON.stringify({
    meta: {
      id,
      title: text,
      application: text,
      "file-extension": text,
      license: text,
      tags: [text],
      xref: { mime: text, rfc: text, justsolve: text, [text]: text },
    },
    ...described(`${text}\n\n[click](javascript:alert(1)) okapi <foo>`),
    seq: [
      { id: "magic", contents: text },
      { id: "name", type: "strz", encoding: "UTF-8", valid: JSON.stringify(text), ...described(text) },
    ],
    enums: { kind: { 1: { id: "one", ...described(text) } } },
  });

let site;
beforeAll(async () => {
  const folder = folderWith({
    [`formats/${FOLDER}/markup.ksy`]: hostile("markup", MARKUP),
    "formats/address.ksy": hostile("address", ADDRESS),
    "formats/long.ksy": hostile("long", LONG),
    [`formats/${FOLDER}.ksy`]: `meta:\n  id: broken\nseq:\n  - id: a\n    type: ${JSON.stringify(MARKUP)}\n`,
    "ksy-gallery.yaml": JSON.stringify({
      title: ADDRESS,
      description: ADDRESS,
      repository: ADDRESS,
      categories: { other: MARKUP },
    }),
  });
  const built = await cli(folder, "build", "--targets", "python,graphviz", "--allow-errors");
  expect(built.status, built.stderr).toBe(0);
  site = await serve(folder, "serve");
});

const PAGES = ["", "xref.html", "-/problems/", "-/inspect/", "broken/", "broken/python.html"].concat(
  ["markup", "address", "long"].flatMap((id) => [`${id}/`, `${id}/python.html`]),
);

// The policy is switched off, so that escaping alone must hold.
test.each(PAGES)("text stays text on /%s", async (address) => {
  const page = await newPage({ bypassCSP: true, viewport: { width: 390, height: 800 } });
  await page.goto(site + address);
  if (await page.locator(".diagram").count()) {
    await page.locator(".diagram").scrollIntoViewIfNeeded();
    await page.locator(".diagram svg").waitFor();
  }
  expect(await overflow(page)).toBe(0);
  expect((await searchFor(page, "okapi")).sort()).toEqual(["address", "long", "markup"]);
  expect(await page.locator(".injected, [href^='javascript:' i]").count()).toBe(0);
  expect(page.faults).toEqual([]);
  expect(page.requested.map((request) => request.url()).filter((url) => !url.startsWith(site))).toEqual([]);
  await page.close();
});

test("such text is still shown as it was written", async () => {
  const page = await newPage();
  await page.goto(`${site}address/`);
  expect(await textOf(page.locator("h1"))).toBe(ADDRESS);
  expect(await textOf(page.locator(".about .doc"))).toContain("okapi <foo>");
});

test("the policy that pages carry stops inline script", async () => {
  const page = await newPage();
  await page.goto(site);
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("script"), { text: "window.injected = 1" })),
  );
  expect(await page.evaluate(() => window.injected)).toBeUndefined();
  expect(page.faults.join()).toContain("Content Security Policy");
});

test("a spec with an error shows it at its line", async () => {
  const page = await newPage();
  await page.goto(`${site}broken/`);
  expect(await textOf(page.locator("#problems pre"))).toContain("5 | type:");
  expect(await violations(page)).toEqual([]);
  await page.locator("#problems a").click();
  expect(await textOf(page.locator(":target"))).toMatch(/^type: /);
});
