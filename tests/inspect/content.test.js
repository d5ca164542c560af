import { expect, test } from "vitest";
import { inspectionContent } from "../../scripts/content/inspection.ts";
import { findSamples } from "../../scripts/spec/samples.ts";
import { creditOf } from "../../site/views/sample-credit.ts";
import { phraseHtml } from "../../site/views/phrase.ts";
import { hex } from "../support/dump.js";
import { folderWith } from "../support/project.js";
import { precompileFiles, spec } from "../support/specs.js";

const BODY = `seq:
  - { id: magic, contents: AB }
  - { id: len, type: u1 }
  - { id: body, size: len }
instances:
  last: { pos: _io.size - 1, type: u1 }`;

function contentOf(files, body = BODY) {
  const samples = findSamples(folderWith(files), ["main"]).get("main") ?? [];
  return inspectionContent(precompileFiles({ "main.ksy": spec("main", body) }).compiled, samples);
}

const good = Buffer.concat([hex("4142 60"), Buffer.alloc(0x60, 0x78), hex("ee 09")]);

test("samples are published as .bin beside a script, the same on every run", () => {
  const files = { "main/deep/page.html": good, "main/README.md": "no sample" };
  const content = contentOf(files);
  expect(content.files.map(({ name }) => name)).toEqual(["inspector.js", "samples/deep/page.html.bin"]);
  expect(contentOf(files)).toMatchObject({ files: content.files, view: content.view });
});

test("the smallest sample that parses is annotated, with long fields cut and instances read", () => {
  const { annotated } = contentOf({
    "main/bad": "AX",
    "main/good": good,
    "main/good.license": "By me\n",
  }).view;
  expect(annotated).toMatchObject({ sample: { name: "good", credit: "By me" }, remaining: 0 });
  const [first, gap, last] = annotated.rows;
  expect(first.fields.map(({ label, value }) => [label, value])).toEqual([
    ["magic", ""],
    ["len", "96"],
    ["body", ""],
  ]);
  expect(first.runs[0]).toMatchObject({ hex: "41 42", text: "AB" });
  expect(gap).toEqual({ offset: 16, skipped: 80 });
  expect(last.runs.map(({ hex, field }) => [hex, field?.path])).toEqual([
    ["78 78 78", "body"],
    ["ee", undefined],
    ["09", "last"],
  ]);
});

test("where no sample parses, the dump says why", () => {
  expect(contentOf({ "main/bad": "AX" }).view.annotated.failure).toBe(
    "`magic` at offset 0 (0x0): expected 41 42, found 41 58",
  );
});

test("a format that needs a stream as a param has no script, and says why", () => {
  expect(contentOf({}, "params: [{ id: n, type: io }]")).toMatchObject({
    files: [],
    view: { obstacle: expect.stringContaining("params") },
  });
});

test("a credit links its licence and stays text", () => {
  expect(phraseHtml(creditOf("SPDX-FileCopyrightText: 2020 A <b>\n\nSPDX-License-Identifier: MIT"))).toBe(
    '© 2020 A &lt;b&gt; · <a href="https://spdx.org/licenses/MIT.html">MIT</a>',
  );
});
