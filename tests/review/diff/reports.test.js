import MarkdownIt from "markdown-it";
import picocolors from "picocolors";
import { expect, test } from "vitest";
import { jsonReport } from "../../../scripts/review/diff/report-json.ts";
import { markdownReport } from "../../../scripts/review/diff/report-markdown.ts";
import { textReport } from "../../../scripts/review/diff/report-text.ts";
import { commentBody } from "../../../templates/ci/scripts/comment.mjs";
import { diffFiles } from "../../support/diffs.js";
import { folderWith } from "../../support/project.js";
import { spec } from "../../support/specs.js";

const PREVIEW = "https://example.org/specs/-/pr/7/";
const HOSTILE =
  "@team <img src=x> `` ` [a](https://evil.example) www.evil.example #12 &#64;team \u001b[31m\u202e\n::error::x ##[group]\n/merge";

const hostileChanges = () =>
  diffFiles(
    { "a.ksy": spec("a"), "b.ksy": spec("b") },
    {
      "a.ksy": spec("a", `  title: ${JSON.stringify(HOSTILE)}\nseq: [{ id: value, type: u1 }]`),
      "b.ksy": spec("b", `seq: [{ id: value, ${JSON.stringify(HOSTILE)}: 1 }]`),
      "@team `[x](y)`.ksy": "",
    },
  );

/** The tags, links and prose of a comment, as a permissive renderer gives them. */
function rendered(comment) {
  const html = new MarkdownIt({ html: true, linkify: true })
    .use((md) => md.linkify.set({ fuzzyLink: false }))
    .render(comment);
  return {
    tags: new Set(Array.from(html.matchAll(/<(\w+)/g), ([, tag]) => tag)),
    links: Array.from(html.matchAll(/href="([^"]*)"/g), ([, href]) => href),
    html,
  };
}

test("text from specs stays text in the comment, which links only to the preview", async () => {
  const report = markdownReport(await hostileChanges(), PREVIEW);
  const { tags, links, html } = rendered(report);
  expect([...tags].sort()).toEqual(["a", "code", "h2", "h3", "li", "p", "strong", "ul"]);
  expect(links).toHaveLength(4);
  expect(links).toContain(`${PREVIEW}-/changes/#spec-a`);
  for (const link of links) expect(link.startsWith(`${PREVIEW}-/changes/`)).toBe(true);
  expect(html).not.toMatch(/@team/);
  expect(html.replace(/<code>.*?<\/code>/g, "")).not.toMatch(/#12|www\./);
  expect(rendered(commentBody(report, PREVIEW, "abc")).links).toEqual(links);
});

test("a forged report is made inert before it is posted", () => {
  const forged = `${HOSTILE}\n[b]: //evil.example\n[b] <script> [c](${PREVIEW}-/changes/../../x)`;
  const { tags, links, html } = rendered(commentBody(forged, PREVIEW, "abc"));
  expect([[...tags], links]).toEqual([["p"], []]);
  expect(html).not.toMatch(/@team|#12|^\/merge|www\./m);
  expect(commentBody("@a".repeat(100_000), PREVIEW, "abc").length).toBeLessThanOrEqual(65_536);
});

test("text from specs cannot act on a terminal or a runner", async () => {
  const formats = await hostileChanges();
  for (const report of [
    textReport(formats, "formats", picocolors.createColors(false)),
    jsonReport(formats),
    markdownReport(formats),
  ])
    expect(report).not.toMatch(/[^\P{Cc}\n]|\u202e|^\s*::|##\[/mu);
  expect(JSON.parse(jsonReport(formats)).formats.find(({ id }) => id === "a").title).toBe(HOSTILE);
});

test.each([
  [1, 20_000],
  [3000, 20],
])(
  "the comment on %i formats of %i changes fits, and says what it leaves out",
  (formatCount, changeCount) => {
    const formats = Array.from({ length: formatCount }, (_, index) => ({
      id: `format_${index}`,
      file: `format_${index}.ksy`,
      reaches: [],
      changes: Array(changeCount).fill({
        impact: "breaking",
        breaks: ["code"],
        message: `field \`${"é".repeat(80)}\` removed`,
      }),
    }));
    const report = markdownReport(formats, PREVIEW);
    expect(Buffer.byteLength(report)).toBeGreaterThan(30_000);
    expect(Buffer.byteLength(commentBody(report, PREVIEW, "abc"))).toBeLessThanOrEqual(65_536);
    expect(report).toContain(`${(formatCount * changeCount).toLocaleString("en")} breaking`);
    expect(report.split("\n").at(-1)).toMatch(/…and [\d,]+ more/);
  },
);

test("every report says what a change breaks, why it is accepted, and what became of the samples", async () => {
  const files = (type) => ({
    "a.ksy": spec("a", `seq: [{ id: x, type: ${type} }, { id: y, type: ${type} }]`),
  });
  const formats = await diffFiles(files("u2le"), files("u2be"), {
    samples: folderWith({ "a/long.bin": "abcd", "a/even.bin": "aaaa", "a/short.bin": "a" }),
    accept: [{ change: "retyped a.x", reason: "See the standard" }],
  });
  const text = textReport(formats, "formats", picocolors.createColors(false));
  expect(text).toMatch(/^ {2}breaking data +field `y`/m);
  expect(markdownReport(formats)).toContain("**breaking** (data): field `y`");
  for (const report of [text, markdownReport(formats)]) {
    expect(report).toContain(
      "3 breaking. Of these, 3 break data, 1 is accepted. 3 samples: 1 agrees, 1 differs, 1 fails.",
    );
    expect(report).toMatch(/`u2be`\n[ -]+accepted: See the standard\n/);
    expect(report).toMatch(/differently:\n[ -]+`x` was `25185` and is now `24930`\n[ -]+`y` was/);
    expect(report).toContain("`short.bin`: It failed before too");
  }
  expect(JSON.parse(jsonReport(formats))).toMatchObject({
    changes: [
      { name: "retyped a.x", breaks: ["data"], accepted: "See the standard" },
      {},
      { name: "sample a/long.bin" },
    ],
    formats: [
      { samples: [{ outcome: "agree" }, { outcome: "differ" }, { name: "short.bin", outcome: "fail" }] },
    ],
  });
});
