import { readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { needsOf } from "../../scripts/content/highlight/needs.ts";
import { prepareGrammar } from "../../scripts/content/highlight/prepare.ts";
import { parseRegex } from "../../scripts/content/highlight/regex.ts";
import { wordsOf } from "../../scripts/content/highlight/vocabulary.ts";
import { projectRoot } from "../support/project.js";

test.each([
  [String.raw`\b(?:a(?:nd|s)|i[fn])\b`, ["and", "as", "if", "in"]],
  [String.raw`u?int(?:8|16)\s+(?!new\b)`, ["int8", "uint16", "new"]],
  [String.raw`\w+_t\b`, ["*_t"]],
])("%s spells out %j", (regex, words) => {
  expect([...wordsOf(parseRegex(regex))]).toEqual(expect.arrayContaining(words));
});

test.each([
  [String.raw`\b(?:If|for)\s*(?=\()`, [["if", "for"], ["("]]],
  [String.raw`\w+(?!x)(?:::)?`, []],
  [String.raw`a|\d`, []],
])("%s needs %j", (regex, needs) => {
  expect(needsOf(parseRegex(regex))).toEqual(expect.arrayContaining(needs));
  expect(needsOf(parseRegex(regex))).toHaveLength(needs.length);
});

test("a line that a regex matches has all that the regex is said to need", () => {
  const { regex } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "b", "C", ";", ".", "[ab]", "[^a]", "[a-c]", "\\w"),
      fc.tuple(fc.constantFrom("(", "(?:"), tie("regex")).map(([open, body]) => `${open}${body})`),
    ),
    part: fc.oneof(
      fc
        .tuple(tie("atom"), fc.constantFrom("", "", "", "?", "{0,2}", "{1,2}"))
        .map((parts) => parts.join("")),
      fc.constantFrom("(?=a;)", "(?!b)", "(?<=C)", "(?<!a)", "\\b"),
    ),
    sequence: fc.array(tie("part"), { maxLength: 3 }).map((parts) => parts.join("")),
    regex: fc.array(tie("sequence"), { minLength: 1, maxLength: 2 }).map((parts) => parts.join("|")),
  }));
  const lines = fc.array(fc.string({ unit: fc.constantFrom(..."abC; "), maxLength: 5 }), { minLength: 20 });
  const isSound = (source, texts) => {
    const needs = needsOf(parseRegex(source));
    const matching = texts.filter((line) => new RegExp(source).test(line));
    return matching.every((line) =>
      needs.every((list) => list.some((text) => line.toLowerCase().includes(text))),
    );
  };
  fc.assert(fc.property(regex, lines, isSound), { seed: 3, numRuns: 500 });
});

test("the package stores a grammar as it would be prepared on demand", async () => {
  const stored = readFileSync(path.join(projectRoot, "lib/content/highlight/prepared/rust.json"), "utf8");
  expect(JSON.parse(stored)).toEqual(await prepareGrammar("rust"));
});
