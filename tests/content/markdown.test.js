import { expect, test } from "vitest";
import { firstSentence, isWebAddress, renderMarkdown } from "../../scripts/content/markdown.ts";

test("raw HTML stays visible as text", () => {
  expect(renderMarkdown("a <foo> and <script>x()</script>")).toBe(
    "<p>a &lt;foo&gt; and &lt;script&gt;x()&lt;/script&gt;</p>\n",
  );
});

test.each([
  "javascript:alert(1)",
  "JaVaScRiPt&#58;alert(1)",
  "data:text/html,x",
  "//example.org",
  "../elsewhere",
  "file:///etc",
])("%s is no link", (address) => {
  for (const text of [`[x](${address})`, `![x](${address})`, `<${address}>`, `[x]\n\n[x]: ${address}`])
    expect(renderMarkdown(text)).not.toMatch(/<a|<img/);
});

test("an image becomes a link, so that no other host is requested", () => {
  expect(renderMarkdown("![a <b>](https://example.org/a.png)")).toBe(
    '<p><a href="https://example.org/a.png">a &lt;b&gt;</a></p>\n',
  );
});

test("bare addresses are links, and file names are not", () => {
  expect(renderMarkdown("setup.py at https://example.org/x")).toBe(
    '<p>setup.py at <a href="https://example.org/x">https://example.org/x</a></p>\n',
  );
});

test("tables need no inline style, and headings stay out of the outline", () => {
  const html = renderMarkdown("# Title\n\n| a |\n| -: |\n| 1 |");
  expect(html).toContain("<td>1</td>");
  expect(html).not.toMatch(/style=|<h1/);
});

test.each([
  ["A *short*\n`one`. And more.", "A short one."],
  ["Archives, e.g. Zip. More.", "Archives, e.g. Zip."],
  ["画像の形式。続き。", "画像の形式。"],
  ["word ".repeat(100), `${"word ".repeat(39)}word…`],
  ["", ""],
])("the first sentence of %j", (doc, sentence) => {
  expect(firstSentence(doc)).toBe(sentence);
});

test("a web address has a known scheme, a host and no spaces", () => {
  expect(["https://a.org/x", "ftp://a.org", "https://", "https://a b", "tel:1"].map(isWebAddress)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
