import { readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import { afterEach, describe, expect, test } from "vitest";
import { Highlighter } from "../../scripts/content/highlight/highlighter.ts";
import { HtmlWriter } from "../../scripts/content/highlight/html.ts";
import { highlightLines } from "../../scripts/content/highlight/index.ts";
import { classOfColour } from "../../scripts/content/highlight/palette.ts";
import { prepareGrammar } from "../../scripts/content/highlight/prepare.ts";
import { limits } from "../../scripts/limits.ts";
import {
  agreementByTarget,
  allAgreeing,
  compareWithShiki,
  readLine,
  whichAgree,
} from "../support/highlighting.js";
import { folderWith, projectRoot } from "../support/project.js";

const defaults = { ...limits };
afterEach(() => Object.assign(limits, defaults));

const textOf = async (...args) => (await highlightLines(...args)).map((html) => readLine(html).text);
const coloured = async (...args) => (await highlightLines(...args)).map((html) => html.includes("<i"));

const oddSpec = String.raw`meta: { id: odd_t, endian: le, encoding: UTF-8 }
doc: |
  Größe & 大きさ, in <b>bytes</b>: it's "quoted", 100% {so}.
doc-ref: https://example.org/a?b=c Title
seq:
  - { id: x86_64, contents: [${Array.from({ length: 200 }, (_, byte) => byte)}] }
  - { id: size_t, type: u8, valid: { max: 0xffffffffffffffff } }
  - { id: list, type: str, size: 4, valid: '"é%s\n"' }
  - { id: b1, type: s1, enum: e, repeat: until, repeat-until: _ == e::d50 }
instances:
  len: { value: "size_t > 4294967295 ? 1.5e10 : -0.05" }
enums:
  e: { 0: d50, 1: i386, 2: a }
`;

describe("colours", () => {
  test("agree with plain Shiki on generated code of every target", async () => {
    const png = readFileSync(path.join(projectRoot, "formats/image/png.ksy"));
    const totals = await agreementByTarget({ dir: folderWith({ "png.ksy": png, "odd_t.ksy": oddSpec }) });
    expect(whichAgree(totals)).toEqual(allAgreeing);
  });

  test.each([
    ["shellscript", 'pip install "kaitaistruct>=0.11" # once\nexport A=$HOME/x && ./run --in file.bin'],
    ["xml", '<dependency scope="test">\n  <!-- note -->\n  <version>0.11</version>\n</dependency>'],
    ["toml", '[dependencies]\nkaitai = { git = "https://example.org/x", tag = "0.11" }'],
    ["json", '{ "type": "commonjs", "private": true, "n": 12 }'],
    [
      "yaml",
      `a:\n${" ".repeat(20)}doc: |\n${" ".repeat(22)}${"text: and more ".repeat(20)}\n${" ".repeat(20)}b: 1`,
    ],
    [
      "go",
      `var all = map[int]struct{}{${Array.from({ length: 60 }, (_, key) => `${key}: {}`).join(", ")}}\nfunc f() {}`,
    ],
    ["rust", String.raw`let s = "\u{3053}\x1Fa";`],
  ])("agree exactly on a piece of %s", async (grammar, text) => {
    expect((await compareWithShiki(text, grammar)).differing).toBe(0);
    expect(await coloured(text, grammar)).toContain(true);
  });

  test("DOT has keywords, attributes, strings and tags", async () => {
    expect(await highlightLines('digraph { a [x="y" label=<<TD>b</TD>>] } // c', "dot")).toEqual([
      '<i class=k>digraph</i> { a [<i class=n>x</i>=<i class=s>"y"</i> <i class=n>label</i>=' +
        "&lt;&lt;<i class=t>TD</i>>b&lt;/<i class=t>TD</i>>>] } <i class=c>// c</i>",
    ]);
  });

  test("every class passes WCAG AA on each background of its theme", () => {
    const css = readFileSync(path.join(projectRoot, "site/styles/syntax.css"), "utf8");
    const luminance = (hex) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
        const value = parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
        return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
      }, 0.05);
    for (const selector of ["", ...Object.values(classOfColour).map((name) => ` \\.${name}`)]) {
      const [, light, dark] = new RegExp(`\\.code${selector} {\\s*color: light-dark\\((#\\w+), (#\\w+)`).exec(
        css,
      );
      for (const paper of ["#ffffff", "#f6f8fa"])
        expect(luminance(paper) / luminance(light)).toBeGreaterThan(4.5);
      for (const paper of ["#0d1117", "#151b23"])
        expect(luminance(dark) / luminance(paper)).toBeGreaterThan(4.5);
    }
  });
});

const pieces = String.raw`( ) { } [ ] < > & " ' \ \x \u{ /* */ // # -- * % $ : , . = 0x1F 1e 10UL if class Ab _t é 大 😀 </i> &amp;`;
const code = fc
  .array(fc.constantFrom(...pieces.split(" "), " ", "  ", "\t", "\n", "\r", "\0"), {
    maxLength: 60,
    size: "max",
  })
  .map((parts) => `${parts.join("")};`);

describe("text", () => {
  test.each(["cpp", "python", "php", "rust", "yaml", "dot"])("is exact whatever a %s file holds", (grammar) =>
    fc.assert(
      fc.asyncProperty(code, async (text) => {
        expect(await textOf(text, grammar)).toEqual(text.split(/\r?\n/));
      }),
      { seed: 1 },
    ),
  );

  test("a colour that ends inside a word does not split a character", async () => {
    const text = 'printf("%é \\é \\xé", 1é, 0x1é, 大_t, é_t);';
    expect(await textOf(text, "cpp")).toEqual([text]);
  });

  test("is split into lines, up to maxLines", async () => {
    expect(await textOf("a\r\n\nb\n", "python")).toEqual(["a", "", "b"]);
    expect(await textOf("a\nb\nc", "python", 2)).toEqual(["a", "b"]);
    expect(await textOf("a", "python", 0)).toEqual([]);
    expect(await textOf("", "python")).toEqual([""]);
  });

  test.each(["text", "constructor", "../palette", ""])(
    "stays plain for the unknown grammar %j",
    async (grammar) => {
      expect(await highlightLines("<b> & if", grammar)).toEqual(["&lt;b> &amp; if"]);
    },
  );
});

describe("the result depends on the arguments alone", () => {
  test.each(["java", "yaml"])("after any other %s texts, within and past the budget", async (grammar) => {
    const [prepared, engine] = [
      await prepareGrammar(grammar),
      await createOnigurumaEngine(import("shiki/wasm")),
    ];
    fc.assert(
      fc.property(fc.array(code, { minLength: 2, maxLength: 4 }), fc.constantFrom(80, 1e6), (texts, work) => {
        limits.highlightWork = work;
        const [cold, warm] = [new Highlighter(prepared, engine), new Highlighter(prepared, engine)];
        const last = Buffer.from(texts.join("\n"));
        const htmlOf = (highlighter, source) => {
          const writer = new HtmlWriter(source);
          highlighter.highlight(source, Infinity, writer);
          return writer.html().toString();
        };
        for (const text of texts.toReversed()) htmlOf(warm, Buffer.from(text));
        expect(htmlOf(warm, last)).toEqual(htmlOf(cold, last));
        for (const each of [cold, warm]) each.dispose();
      }),
      { seed: 2, numRuns: 25 },
    );
  });

  test("when the caches are dropped between concurrent calls", async () => {
    const expected = await highlightLines("local a = 1", "lua");
    limits.highlightCacheBytes = 0;
    const again = await Promise.all([1, 2, 3].map(() => highlightLines("local a = 1", "lua")));
    expect(again).toEqual([expected, expected, expected]);
  });
});

describe("hostile lines", () => {
  test("one that is too long or too costly stays plain, and the next is coloured", async () => {
    const varied = Array.from({ length: 5000 }, (_, index) => index.toString(2).replaceAll("0", "+")).join(
      "-",
    );
    const text = `x = ${"1, ".repeat(limits.highlightLineBytes)}\nx = ${varied}\nx = 1`;
    expect(await coloured(text, "python")).toEqual([false, false, true]);
    expect(await textOf(text, "python")).toEqual(text.split("\n"));
  });

  test("a long array is coloured to its end", async () => {
    const [html] = await highlightLines(`x = [${"255, ".repeat(20_000)}]`, "python");
    expect(html.split("<i class=n>255</i>")).toHaveLength(20_001);
  });

  test("a file stays plain once its budget is spent", async () => {
    limits.highlightWork = 60;
    const text = `${"one = 1\n".repeat(50)}six = [6]\nten = {10}`;
    expect(await coloured(text, "python")).toEqual([...Array(51).fill(true), false]);
  });

  test("deep nesting and C#'s ambiguous brackets come to an end", async () => {
    const nested = `class A { void f() {\nx = ${"( (a == 1) ? 1 : ".repeat(60)}1${")".repeat(60)};`;
    expect(await textOf(nested, "csharp")).toEqual(nested.split("\n"));
    expect(await textOf("x = (((((\n".repeat(5000), "python")).toHaveLength(5000);
  });
});
