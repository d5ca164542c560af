import { readFileSync } from "node:fs";
import path from "node:path";
import { afterEach, describe, expect, test } from "vitest";
import { runDot } from "../../scripts/content/diagram/graphviz.ts";
import { drawDiagram } from "../../scripts/content/diagram/index.ts";
import { linksOf } from "../../scripts/content/diagram/links.ts";
import { tablesOf } from "../../scripts/content/diagram/tables.ts";
import { limits } from "../../scripts/limits.ts";
import { newPage } from "../support/browser.js";
import { dotOf, layoutFaults } from "../support/diagrams.js";
import { projectRoot } from "../support/project.js";
import { precompileFiles, spec } from "../support/specs.js";

const defaults = { ...limits };
afterEach(() => Object.assign(limits, defaults));

function compile(body, others = {}) {
  const { compiled, problems } = precompileFiles({ "main.ksy": spec("main", body), ...others });
  if (!compiled) throw new Error(JSON.stringify(problems));
  return compiled;
}

const draw = (compiled) => drawDiagram(dotOf(compiled), compiled.formats);
const textsOf = (svg) => Array.from(svg.matchAll(/<text [^>]*>([^<]*)/g), ([, text]) => text);
const many = (length, item) => Array.from({ length }, (_, index) => item(index)).join("\n");

const arrowsOf = (compiled) =>
  linksOf(tablesOf(compiled.formats[0]), dotOf(compiled)).map(
    ({ kind, from, to }) => `${from.row.anchor} ${kind} ${to.row.anchor ?? to.table.path}`,
  );

const sample = compile(
  `  imports: [other]
  endian: le
seq:
  - { id: magic, contents: [0x1f, 0x8b] }
  - { id: flag, type: b1 }
  - { id: len, type: u2 }
  - { id: body, type: block(len), if: flag }
  - id: tail
    type: { switch-on: twice, cases: { 1: other, 2: main } }
instances:
  twice: { value: len * 2 }
types:
  block:
    params: [{ id: count, type: u2 }]
    seq: [{ id: items, type: s4be, repeat: expr, repeat-expr: count }]
`,
  { "other.ksy": spec("other") },
);

describe("content", () => {
  test("a row gives a field's place, size, name, type and conditions", async () => {
    const texts = textsOf((await draw(sample)).svg).join("|");
    expect(texts).toContain("0|2|magic|1F 8B|2|1b|flag|b1be → bool|3|2|len|u2le|5|…|body|block(len)|if flag");
    expect(texts).toContain("tail|switch twice|1|other|2|main|values|twice|int|= len * 2");
    expect(texts).toContain("block|params|count|u2|pos|size|seq|0|…|items|s4be|repeat count times");
  });

  test("params and value instances, which the compiler's DOT leaves dangling, get their arrows", async () => {
    expect(arrowsOf(sample).sort()).toEqual([
      "field-main-block-count depends field-main-block-items",
      "field-main-body holds type-main-block",
      "field-main-flag depends field-main-body",
      "field-main-len depends field-main-twice",
      "field-main-tail holds other",
      "field-main-tail holds type-main",
      "field-main-twice depends field-main-tail",
    ]);
    expect(await layoutFaults(sample)).toEqual([]);
  });

  test("types with one name keep their own arrows", () => {
    const inner = (size) =>
      `{ types: { item: { seq: [{ id: len, type: u1 }, { id: data, size: ${size} }] } } }`;
    expect(
      arrowsOf(compile(`types:\n  a: ${inner("len")}\n  b: ${inner("len")}\n  c: ${inner(1)}\n`)),
    ).toEqual([
      "field-main-a-item-len depends field-main-a-item-data",
      "field-main-b-item-len depends field-main-b-item-data",
    ]);
  });

  test("a type that many fields hold keeps one arrow, and a field that many read keeps none", () => {
    const fields = many(30, (index) => `      - { id: f${index}, type: word, if: _root.bits == 1 }`);
    const body = `seq: [{ id: bits, type: u1 }]\ntypes:\n  word: {}\n  list:\n    seq:\n${fields}\n`;
    expect(arrowsOf(compile(body))).toEqual(["field-main-list-f0 holds type-main-word"]);
  });

  test("long text wraps and is cut, so that a table stays narrow", async () => {
    const { svg, width } = await draw(compile(`instances:\n  a: { value: '"${"大x".repeat(5000)}"' }\n`));
    expect(width).toBeLessThan(500);
    expect(textsOf(svg).at(-1)).toBe("…");
  });

  test("arrows meet their rows in a table of thousands", async () => {
    const fields = many(
      3200,
      (index) => `  - { id: f${index}, type: ${index % 800 === 799 ? "word" : "u1"} }`,
    );
    expect(await layoutFaults(compile(`seq:\n${fields}\ntypes: { word: {} }\n`))).toEqual([]);
  });
});

describe("limits", () => {
  const tangle = `digraph { ${many(4000, (index) => `n${index % 400} -> n${(index * index + 7 * (index >> 3)) % 400}`)} }`;

  test("a layout that is too slow, too big or broken fails alone", async () => {
    const before = await draw(sample);
    await expect(runDot(tangle, { seconds: 0.05 })).rejects.toThrow("longer than the limit of 0.05 s");
    await expect(runDot(tangle, { megabytes: 1 })).rejects.toThrow("more than the limit of 1 MB");
    await expect(runDot("digraph {")).rejects.toThrow(/Graphviz failed: syntax error/);
    expect(await draw(sample)).toEqual(before);
  });

  test("diagrams drawn at once, or after others, are the same", async () => {
    const other = compile("seq: [{ id: a, type: main }]\n");
    const [first, , second] = await Promise.all([sample, other, sample].map(draw));
    expect([second, await draw(sample)]).toEqual([first, first]);
  });

  test("a failure is a result, not a throw", async () => {
    const [format] = sample.formats;
    const types = Array.from({ length: 2000 }, (_, index) => ({
      ...format.types[1],
      path: `main::t${index}`,
    }));
    limits.diagramSeconds = 0.001;
    expect(await drawDiagram("", [{ ...format, types }])).toEqual({
      error: expect.stringContaining("took longer"),
    });
    limits.diagramRows = 5;
    expect(await drawDiagram("", [{ ...format, types }])).toEqual({
      error: "it has 10000 rows, more than the limit of 5",
    });
  });
});

describe("in Chromium", () => {
  const literal = String.raw`"</text><script>x()</script>&a;]]>\u0001  \ud800"`;
  const hostile = compile(
    `  encoding: UTF-8\nseq:\n  - { id: a, type: str, size: 1, valid: '${literal}' }\n` +
      `instances:\n  b: { value: "'<a href=\\"//example.org\\">\\x01\\uffff\\u202e'" }\n`,
  );

  test("hostile text stays text in valid XML, which loads as an image", async () => {
    const { svg, width, height } = await draw(hostile);
    const page = await newPage();
    const seen = await page.evaluate(async (svg) => {
      const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
      const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
      await image.decode();
      return {
        tags: [...new Set(Array.from(root.querySelectorAll("*"), (element) => element.tagName))].sort(),
        links: Array.from(root.querySelectorAll("a"), (link) => link.getAttribute("href")),
        text: root.textContent,
        size: [image.naturalWidth, image.naturalHeight],
      };
    }, svg);
    expect(seen).toEqual({
      tags: ["a", "g", "path", "rect", "text", "title"],
      links: ["./#type-main", "./#field-main-a", "./#field-main-b"],
      text: expect.stringContaining("</text><script>x("),
      size: [width, height],
    });
  });

  test("inlined, it has no id or style, follows the theme, and its text fits its rows", async () => {
    const css = readFileSync(path.join(projectRoot, "site/styles/diagram-colors.css"), "utf8");
    const page = await newPage({ colorScheme: "dark" });
    const { svg } = await draw(sample);
    await page.setContent(
      `<style>:root { color-scheme: light dark } ${css}</style><div class=diagram>${svg}</div>`,
    );
    expect(await page.locator("svg style, svg[id], svg[style], svg [id], svg [style]").count()).toBe(0);
    const fillOf = (selector) => page.$eval(selector, (element) => getComputedStyle(element).fill);
    expect([await fillOf("text"), await fillOf(".dg-row")]).toEqual([
      "rgb(230, 237, 243)",
      "rgb(21, 27, 35)",
    ]);
    const overflowing = await page.$$eval("a text", (texts) =>
      texts.filter(
        (text) => text.getBBox().x + text.getBBox().width > text.parentNode.firstChild.getBBox().width,
      ),
    );
    expect(overflowing).toEqual([]);
  });
});
