// One process runs the tests of all rules, so that the compiler is loaded once.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { fatalRules, rules } from "../../../scripts/review/check/catalog.ts";
import { targetIds } from "../../../scripts/targets/index.ts";
import { projectRoot } from "../../support/project.js";
import { spec } from "../../support/specs.js";
import { check, ofRule } from "./support.js";

const stems = (folder) => readdirSync(path.join(projectRoot, folder)).map((name) => path.parse(name).name);
const ruleFiles = stems("scripts/review/check/rules");

for (const name of ruleFiles) await import(`./rules/${name}.js`);

describe("docs/check.md", () => {
  const manual = readFileSync(path.join(projectRoot, "docs/check.md"), "utf8");
  const sections = new Map(
    Array.from(manual.matchAll(/^### ([a-z-]+)\n(.*?)(?=^##+ |(?![^]))/gms), ([, name, text]) => [
      name,
      text,
    ]),
  );

  test.each(ruleFiles)("has an example that triggers %s", async (name) => {
    const files = { "samples/example/empty.bin": "" };
    for (const [, text] of sections.get(name).matchAll(/^```yaml\n(.*?)^```/gms)) {
      const file = /^# (\S+\.ksy)/.exec(text)?.[1] ?? "example.ksy";
      files[file] = /^meta:/m.test(text) ? text : spec("example", text);
    }
    const [finding] = ofRule(await check(files, { targets: targetIds }), name);
    expect(sections.get(name)).toMatch(new RegExp(`^\\s*${finding.severity}\\. `, "i"));
    expect(finding.hint).toBeTruthy();
  });

  test("names every other rule", () => {
    const others = [...rules, ...fatalRules].map(({ name }) => name).filter((name) => !sections.has(name));
    expect(others.filter((name) => !manual.includes(`| \`${name}\``))).toEqual([]);
  });
});
