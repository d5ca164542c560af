import { applyPatch } from "diff";
import { expect, test } from "vitest";
import { changedUnits } from "../../../scripts/review/diff/index.ts";
import { detailsOf } from "../../../scripts/review/preview/details.ts";
import { diffFiles } from "../../../scripts/review/preview/text-diff.ts";
import { loadCollection } from "../../../scripts/spec/collection.ts";
import { newPage, serve } from "../../support/browser.js";
import { project, SPECS } from "../../support/building.js";
import { checkLinks } from "../../support/links.js";
import { overflow, textOf, violations } from "../../support/page-checks.js";
import { folderWith } from "../../support/project.js";
import { spec } from "../../support/specs.js";

const ATTACK = "<img src=x onerror=alert(1)> [link](javascript:alert(1))";

test("the page shows each format before and after, under a base path", async () => {
  const site = project({
    "formats/archive/box.ksy": SPECS["formats/archive/box.ksy"],
    "formats/common/label.ksy": spec(
      "label",
      `doc: A **long** text. ${ATTACK}\nseq:\n  - id: class\n    type: u2le\n    doc: Its size.\n  - id: length\n    type: u1\n`,
    ),
    "samples/label/one.bin": "abc",
    'formats/<b a="1">.ksy': "seq: [",
    "formats/same.ksy": spec("same"),
    "formats/tidied.ksy": `# A note\n${spec("tidied")}`,
  });
  const old = folderWith({
    ...SPECS,
    "formats/same.ksy": spec("same"),
    "formats/tidied.ksy": spec("tidied"),
  });
  await site.build(
    { base: "/pr/7/", samples: site.at("samples") },
    { against: `${old}/formats`, changedOnly: true },
  );
  expect(checkLinks(site.at("dist"), "/pr/7/").broken).toEqual([]);

  const page = await newPage({ viewport: { width: 390, height: 800 } });
  await page.goto(`${await serve(site.root, "serve", "dist")}-/changes/`);
  expect((await page.locator("h2").allInnerTexts()).map((text) => text.trim())).toEqual([
    '<b a="1">.ksy added',
    "dot removed",
    "label changed",
    "box reached",
    "tidied changed",
  ]);
  const label = page.locator("#spec-common--label");
  expect(await label.locator("h3").allInnerTexts()).toEqual([
    "Samples",
    "Generated examples",
    "New problems",
    "Spec",
    "Documentation",
    "Diagram",
    "Generated code",
  ]);
  expect(await textOf(label)).toMatch(
    /breaking\s*data\s*field class added at offset 0; offsets shift: length 0 → 2/,
  );
  expect(await textOf(label)).toMatch(/length was 97 and is now 99.*1 sample: 1 differs/);
  expect(await textOf(label.locator(".problems"))).toContain("class is reserved in Python");
  expect(await label.locator(".doc").allInnerTexts()).toEqual([
    "A short text.",
    `A long text. ${ATTACK}`,
    "Its size.",
  ]);
  await label.locator("summary", { hasText: "Python" }).click();
  expect((await label.locator("ins").allInnerTexts()).join("")).toContain("read_u2le()");
  expect(
    await label
      .locator("img")
      .evaluateAll((images) =>
        Promise.all(images.map((image) => ((image.loading = "eager"), image.decode()))),
      ),
  ).toHaveLength(2);
  expect(await textOf(page.locator("#spec-tidied"))).toContain("Its text changed, but not its meaning.");

  expect(await overflow(page)).toBe(0);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    expect(await violations(page)).toEqual([]);
  }
  await label.getByRole("link", { name: "class" }).click();
  expect(await textOf(page.locator(":target"))).toContain("breaking");
  expect(page.faults).toEqual([]);
});

test.each([
  ["a few edits", 50],
  ["more edits than are searched", 1],
])("a diff of %s is cut on the page and whole in its patch", async (_, every) => {
  const text = (mark) =>
    Array.from({ length: 5000 }, (_, n) => `line ${n}${n % every === 0 ? mark : ""}\n`).join("");
  const [old, current] = ["", " <new>"].map((mark) => ({ name: "a.txt", text: text(mark) }));
  const { diff, patch } = await diffFiles([[old, current]], "text", 30);
  expect(diff).toMatchObject({ added: 5000 / every, removed: 5000 / every, isCut: true });
  const lines = diff.hunks.flatMap((hunk) => hunk.lines);
  expect(lines).toHaveLength(30);
  for (const { oldNumber, newNumber, html } of lines)
    expect(html.replace("&lt;", "<")).toBe(
      (newNumber ? current : old).text.split("\n")[(newNumber ?? oldNumber) - 1],
    );
  expect(applyPatch(old.text, patch)).toBe(current.text);
});

test("a format keeps to its share of the page and of the files", async () => {
  const fields = (type) =>
    Array.from({ length: 60 }, (_, n) => `  - { id: f${n}, type: ${type}, doc: A ${type}. }\n`).join("");
  const [pair] = changedUnits(
    ...["u1", "s1"].map((type) =>
      loadCollection({ dir: folderWith({ "a.ksy": spec("a", `seq:\n${fields(type)}`) }) }),
    ),
  );
  const { details, files } = await detailsOf({
    pair,
    targets: ["python"],
    repairs: true,
    folder: "changes/1",
    lines: 60,
    bytes: 6000,
  });
  const diffs = [details.spec, details.code[0].diff];
  expect(diffs.flatMap(({ hunks }) => hunks.flatMap(({ lines }) => lines))).toHaveLength(60);
  expect([details.docs.length, details.hiddenDocs]).toEqual([2, 58]);
  expect(files.map(({ name }) => name)).toEqual(["-/changes/1/ksy.diff.txt"]);
});
