import { createRequire } from "node:module";
import path from "node:path";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { githubReport } from "../../../scripts/review/check/reports/github.ts";
import { gitlabReport } from "../../../scripts/review/check/reports/gitlab.ts";
import { jsonReport } from "../../../scripts/review/check/reports/json.ts";
import { sarifReport } from "../../../scripts/review/check/reports/sarif.ts";
import { textReport } from "../../../scripts/review/check/reports/text.ts";
import { folderWith } from "../../support/project.js";

const repository = folderWith({ ".git/HEAD": "" });
const finding = (changes) => ({
  severity: "error",
  rule: "compiler",
  file: path.join(repository, "formats/demo.ksy"),
  line: 6,
  column: 5,
  path: "/seq/0/type",
  anchor: "/seq/head/type",
  message: "no such type",
  hint: "Define it.",
  excerpt: { text: "    type: heder # Note", column: 5 },
  ...changes,
});
const HOSTILE = "100%\n::error::\r\u001b[2J\u009b\u202e ##[group] {0} [a](https://example.org)";
const hostile = finding({
  file: path.join(repository, "a, b: é\n#.ksy"),
  message: HOSTILE,
  hint: HOSTILE,
  excerpt: { text: HOSTILE, column: 1 },
});
const sarifOf = (...findings) => JSON.parse(sarifReport({ findings }, { version: "1.2.3" }));

test("text shows the place, the line and the hint", () => {
  expect(textReport({ findings: [finding()] }).split("\n")).toEqual([
    `${finding().file}:6:5: error: no such type [compiler]`,
    "  6 |     type: heder # Note",
    "    |     ^^^^^^^^^^^",
    "  hint: Define it.",
    "",
    "",
  ]);
});

test.each(Object.entries({ textReport, jsonReport, githubReport, gitlabReport, sarifReport }))(
  "%s holds nothing that a terminal or a CI runner obeys",
  (_, write) => {
    const output = write({ findings: [hostile] }, {}).replace(/^::error file=/, "");
    expect(output).toContain("100%");
    expect(output.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]|##\[/u);
    expect(output).not.toMatch(/^\s*::/m);
  },
);

test("JSON keeps the exact text, and only the public keys", () => {
  const { file, severity, rule, line, column, message, hint } = hostile;
  expect(JSON.parse(jsonReport({ findings: [hostile] }))).toEqual({
    schemaVersion: 1,
    problems: [{ file, severity, rule, line, column, path: "/seq/0/type", message, hint, excerpt: HOSTILE }],
  });
});

test("GitHub annotations are escaped, with paths from the top of the repository", () => {
  const style = { ...hostile, severity: "style", rule: "ks-debug", message: "5%0A", hint: undefined };
  expect(githubReport({ findings: [finding(), style] }).split("\n")).toEqual([
    "::error file=formats/demo.ksy,line=6,col=5,title=compiler::no such type%0ADefine it.",
    "::notice file=a%2C b%3A é%0A#.ksy,line=6,col=5,title=ks-debug::5%250A",
    "",
  ]);
});

test("SARIF passes its schema", () => {
  const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  // Ajv 8 has no draft 4, from which this schema needs nothing that later drafts changed but `id`.
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  const validate = ajv.compile({ ...schema, $schema: undefined, id: undefined });
  const outside = finding({ file: path.join(folderWith(), "a b.ksy"), severity: "style", target: "go" });
  for (const log of [sarifOf(), sarifOf(finding(), hostile, outside)]) {
    validate(log);
    expect(validate.errors).toBeNull();
  }
  expect(validate(sarifOf(finding({ line: 0 })))).toBe(false);
});

test("SARIF results name their rule, file and place, and keep their fingerprint when lines shift", () => {
  const [{ tool, results }] = sarifOf(finding(), finding(), hostile).runs;
  const [shifted] = sarifOf(finding({ line: 9, path: "/seq/1/type" })).runs[0].results;
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe("compiler");
  expect(results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "formats/demo.ksy" },
    region: { startLine: 6, startColumn: 5 },
  });
  expect(shifted.partialFingerprints).toEqual(results[0].partialFingerprints);
  expect(new Set(results.map((each) => each.partialFingerprints.primaryLocationLineHash)).size).toBe(3);
  expect(results[2].locations[0].physicalLocation.artifactLocation.uri).toBe(
    "a%2C%20b%3A%20%C3%A9%0A%23.ksy",
  );
  expect(results[2].message.text).toContain("{{0}} [a] (https://example.org)");
});

test("Code Quality has GitLab's keys, and a fingerprint of its own for the same problem in another file", () => {
  const other = finding({ file: path.join(repository, "other.ksy"), severity: "style" });
  const [first, second] = JSON.parse(gitlabReport({ findings: [finding(), other] }));
  expect(first).toEqual({
    description: "no such type. Define it.",
    check_name: "compiler",
    fingerprint: expect.any(String),
    severity: "critical",
    location: { path: "formats/demo.ksy", lines: { begin: 6 } },
  });
  expect(second.fingerprint.split(":")[0]).not.toBe(first.fingerprint.split(":")[0]);
});

test("text only counts style, unless it is new or strict, and folds many findings of a rule in a spec", () => {
  const style = (line, rule) => finding({ severity: "style", rule, line });
  const findings = [
    finding(),
    ...[1, 2, 3, 9].map((line) => style(line, "byte-array")),
    style(4, "ks-debug"),
  ];
  expect(textReport({ findings })).toMatch(
    /^[^\n]*error(?![^]*: style:)[^]*\n +4 {2}byte-array\n +1 {2}ks-debug\n/,
  );
  for (const mode of [{ isStrict: true }, { against: "main" }]) {
    const text = textReport({ findings, ...mode });
    expect(text.match(/\[[\w-]+\]$/gm)).toEqual(["[compiler]", "[byte-array]", "[ks-debug]"]);
    expect(text).toContain("also: 3 more of this rule, on lines 2, 3, 9\n");
  }
  expect([
    JSON.parse(jsonReport({ findings })).problems.length,
    sarifOf(...findings).runs[0].results.length,
  ]).toEqual([6, 6]);
});
