import path from "node:path";
import { unzipSync } from "fflate";
import MarkdownIt from "markdown-it";
import { afterEach, describe, expect, test, vi } from "vitest";
import { targetIds } from "../../../scripts/targets/index.ts";
import { packager, textsOf } from "../../support/bundles.js";
import { folderWith } from "../../support/project.js";
import { spec } from "../../support/specs.js";

const uses = (id) => `seq:\n  - id: inner\n    type: ${id}\n`;
const CHAIN = {
  "archive/outer.ksy": spec("outer", `  license: MIT\n  imports: [/common/middle]\n${uses("middle")}`),
  "common/middle.ksy": spec("middle", `  license: CC0-1.0\n  imports: [leaf]\n${uses("leaf")}`),
  "common/leaf.ksy": spec("leaf"),
};

afterEach(() => vi.unstubAllEnvs());

describe("a bundle", () => {
  const bundleFor = packager(folderWith(CHAIN), "outer");

  test.each([
    ["python", ["example.py", "requirements.txt", "outer.py", "middle.py", "leaf.py"]],
    ["java-write", ["Example.java", "RoundTrip.java", "pom.xml", "Outer.java", "Middle.java", "Leaf.java"]],
    ["go", ["example.go", "go.mod", "formats/outer.go", "formats/middle.go", "formats/leaf.go"]],
    ["javascript", ["example.js", "package.json", "Outer.js", "Middle.js", "Leaf.js"]],
    ["rust", ["example.rs", "Cargo.toml", "outer.rs", "middle.rs", "leaf.rs"]],
  ])("for %s holds the example, the manifest, every import and the specs in one folder", (target, files) => {
    const expected = [...files, "README.md", ...Object.keys(CHAIN).map((file) => `specs/${file}`)];
    expect(Object.keys(unzipSync(bundleFor(target).zip)).sort()).toEqual(
      expected.map((name) => `outer-${target}/${name}`).sort(),
    );
  });

  test.each(targetIds)("for %s holds what the page shows, and each spec's licence", (target) => {
    const { zip, usage, parser } = bundleFor(target);
    const texts = textsOf(zip);
    for (const { fileName, code } of usage.sections
      .flatMap(({ blocks }) => blocks)
      .filter((block) => block.code))
      expect(texts[fileName ?? "README.md"]).toContain(code);
    expect(Object.values(texts)).toEqual(
      expect.arrayContaining([parser.files[0].text, ...Object.values(CHAIN)]),
    );
    expect(texts["README.md"]).toContain("`specs/archive/outer.ksy`: `MIT`");
    expect(texts["README.md"]).toContain("`specs/common/middle.ksy`: `CC0-1.0`");
    expect(texts["README.md"]).toContain("`specs/common/leaf.ksy`: no licence is stated");
    expect(JSON.stringify(usage)).not.toMatch(/(?<!=== )undefined|\[object|<%|\{#/);
  });

  test("has the same bytes in another folder and time zone", () => {
    const first = bundleFor("python").zip;
    vi.stubEnv("TZ", "Pacific/Kiritimati");
    expect(packager(folderWith(CHAIN), "outer")("python").zip).toEqual(first);
  });

  test("keeps a spec from an import path inside its folder, beside another of that name", () => {
    const root = folderWith({
      "own/outer.ksy": spec("outer", `  imports: [/leaf, lib/leaf]\n${uses("leaf")}`),
      "own/lib/leaf.ksy": spec("twin"),
      "lib/leaf.ksy": spec("leaf"),
    });
    const { zip } = packager(path.join(root, "own"), "outer", { importPaths: [path.join(root, "lib")] })(
      "python",
    );
    const specs = Object.entries(textsOf(zip)).filter(([name]) => name.endsWith("leaf.ksy"));
    expect(specs.map(([, text]) => text).sort()).toEqual([spec("leaf"), spec("twin")]);
    expect(specs.map(([name]) => name).join()).not.toContain("..");
  });
});

describe("text from a spec", () => {
  const attack = JSON.stringify("x` <b>[a](b)\n\n```sh\nINJECTED\n```\n## INJECTED {#x}\n");
  const hostile = `meta: {id: hostile, title: ${attack}, license: ${attack}, encoding: ${attack}}
doc: ${attack}
params: [{id: given, type: u1, doc: ${attack}}]
seq: [{id: text, type: str, size: 1, doc: ${attack}, -orig-id: ${attack}}]
`;
  const bundleFor = packager(folderWith({ "`$(x) <i>.ksy": hostile }), "hostile");

  // The compiler has no Go for an encoding that it does not know.
  test.each(targetIds.filter((id) => id !== "go"))(
    "stays out of the %s guide's code and markup",
    (target) => {
      const { zip, usage } = bundleFor(target);
      const code = usage.sections.flatMap(({ blocks }) => blocks.map((block) => block.code));
      expect(code.join()).not.toContain("INJECTED");
      const html = new MarkdownIt({ html: true }).render(textsOf(zip)["README.md"]);
      expect(html).toContain("INJECTED");
      expect(html.replace(/(?<!<pre>)<code>.*?<\/code>/g, "")).not.toMatch(/INJECTED|<[bi]>|href="b"/);
    },
  );
});
