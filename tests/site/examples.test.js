import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { newPage, serve } from "../support/browser.js";
import { followReadme, unpack } from "../support/bundles.js";
import { cli, folderWith, projectRoot } from "../support/project.js";
import { spec } from "../support/specs.js";

const SPECS = {
  "formats/note.ksy": spec(
    "note",
    `params: [{ id: width, type: u1 }]
seq:
  - { id: magic, contents: NOTE }
  - { id: mood, type: u1, enum: moods }
  - { id: is_short, type: b1 }
  - { id: title, type: strz, encoding: ASCII }
  - { id: rest, size: width }
enums: { moods: { 3: calm } }
`,
  ),
  "formats/never.ksy": spec("never", "seq: [{ id: level, type: u1, valid: 999 }]\n"),
  "formats/gap.ksy": spec("gap", "seq: [{ id: a, contents: A }, { id: b, type: u1, if: _io.size < 0 }]\n"),
  "formats/real.ksy": spec("real"),
  "samples/real/one.bin": "a",
};
const ARGS = ["build", "--samples", "samples", "--targets", "javascript"];

let cwd, address;
beforeAll(async () => {
  cwd = folderWith(SPECS);
  expect((await cli(cwd, ...ARGS)).status).toBe(0);
  address = await serve(cwd, "serve");
});

test("a format without a sample shows a generated example, and opens it in the inspector", async () => {
  const page = await newPage();
  await page.goto(`${address}note/`);
  expect(await page.locator(".annotated").innerText()).toMatch(
    /generated[\s\S]*4e 4f 54 45[\s\S]*contents mean\s+nothing/,
  );
  await page.getByRole("button", { name: "Inspect", exact: true }).click();
  await page.getByRole("treeitem", { name: /mood.*calm/ }).waitFor();
  await page.goto(`${address}real/`);
  expect(await page.locator("#try").innerText()).not.toContain("generated");
  await page.goto(`${address}never/`);
  expect(await page.locator("#try").innerText()).toContain("No example was found, because of level");
  expect(page.faults).toEqual([]);
});

test("a parser's page shows what its example program really prints, and explains that it is unchecked", async () => {
  const page = await newPage();
  await page.goto(`${address}note/javascript.html`);
  const zip = await page.getByRole("link", { name: /Download the bundle/ }).getAttribute("href");
  const printed = await followReadme(unpack(readFileSync(path.join(cwd, "dist", zip))), /^Parse a file/, {
    FILE: path.join(cwd, "dist/note/example.bin"),
    env: { NODE_PATH: path.join(projectRoot, "node_modules") },
  });
  expect(printed).toContain("title: title");
  expect(await page.locator("[data-output]").innerText()).toBe(printed.trimEnd());
  await page.getByText("Not checked with a toolchain").click();
  expect(await page.locator("#checks").innerText()).toContain("ksy-gallery verify");
});

test.each([
  [["--no-examples"], {}],
  [[], { "ksy-gallery.yaml": "examples: false\n" }],
])("examples are turned off by %j %j", async (flags, files) => {
  const folder = folderWith({ ...SPECS, ...files });
  await cli(folder, ...ARGS, ...flags, "--cache-dir", path.join(cwd, ".ksy-gallery-cache"));
  expect(
    ["index.html", "example.bin"].map((name) => existsSync(path.join(folder, "dist/note", name))),
  ).toEqual([true, false]);
});

test("a value that each language prints in its own way leaves the other lines in place", () => {
  expect(readFileSync(path.join(cwd, "dist/gap/javascript.html"), "utf8")).toContain("a: 41\nb: …");
});
