import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fixFiles } from "../../../scripts/review/check/fix/index.ts";
import { fixUnit } from "../../../scripts/review/check/fix/unit.ts";
import { checkCollection } from "../../../scripts/review/check/index.ts";
import { loadCollection } from "../../../scripts/spec/collection.ts";
import { cli, folderWith } from "../../support/project.js";
import { spec } from "../../support/specs.js";
import { DEFAULTS, inlinePool } from "./support.js";

async function fixed(content) {
  const dir = folderWith({ "a.ksy": content });
  const collection = loadCollection({ dir });
  await fixFiles(inlinePool, collection, await checkCollection(inlinePool, collection, DEFAULTS));
  return readFileSync(path.join(dir, "a.ksy"));
}

const UNTIDY = `# The file's header
types:
  t:
    seq:
    - type: str   # beside type
      # above size
      size: 2
      -custom: 1
      id: text
      encoding: "utf8"

# above meta
meta:
  license: MIT
  id: a

seq:
  - doc: |
      One.

      # No comment.
    id: x
    type: t
#  - id: gone
doc: Last
`;
const TIDY = `# The file's header
# above meta
meta:
  id: a
  license: MIT

doc: Last

seq:
  - id: x
    type: t
    doc: |
      One.

      # No comment.
#  - id: gone
types:
  t:
    seq:
    - id: text
      # above size
      size: 2
      -custom: 1
      type: str   # beside type
      encoding: "UTF-8"
`;

test.each([
  ["UTF-8", (text) => Buffer.from(text)],
  [
    "UTF-16 with CRLF and no last line end",
    (text) => Buffer.from(`\ufeff${text.trimEnd().replaceAll("\n", "\r\n")}`, "utf16le"),
  ],
  ["Windows-1252", (text) => Buffer.from(text.replace("Last", "Dernière"), "latin1")],
])("entries move with their comments, and a file in %s stays so", async (_, encode) => {
  expect((await fixed(encode(UNTIDY))).toString("latin1")).toBe(encode(TIDY).toString("latin1"));
});

test.each([
  ["a flow map", `seq: [{ doc: "a, }",  size: 1, id: x }]`, `seq: [{ id: x,  size: 1, doc: "a, }" }]`],
  [
    "a comment above the new first key",
    "seq:\n  - size: 1\n    # Why\n    id: x\n",
    "seq:\n    # Why\n  - id: x\n    size: 1\n",
  ],
  [
    "all but an alias that would precede its anchor",
    "seq:\n  - { size: 1, id: x }\n  - { doc: &n y, id: *n, size: 1 }\n",
    "seq:\n  - { id: x, size: 1 }\n  - { doc: &n y, id: *n, size: 1 }\n",
  ],
  ["nothing where a doc would lose a line", "seq:\n  - doc: |+\n      A\n\n    id: x\n    size: 1\n"],
  [
    "nothing where a suppression would cover less",
    "seq:\n  - size: 1 # ksy-gallery: ignore boolean-name\n    id: on\n",
  ],
  ["nothing that is suppressed", "# ksy-gallery: ignore-file attribute-order\nseq: [{ size: 1, id: x }]\n"],
  ["nothing with mixed line ends", "seq:\r\n  - { size: 1, id: x }\n"],
])("it fixes %s", async (_, body, expected = body) => {
  expect(String(await fixed(spec("a", body)))).toBe(spec("a", expected));
});

test("an edit that changes the model is refused", () => {
  const dir = folderWith({ "a.ksy": spec("a", "seq: [{ id: x, type: strz, encoding: ascii }]") });
  const to = (text) =>
    fixUnit({ unit: loadCollection({ dir }).specs, fixes: [{ path: ["seq", "0", "encoding"], text }] });
  expect([to("UTF-8"), String(to("ASCII"))]).toEqual([undefined, expect.stringContaining("ASCII")]);
});

test("--fix quotes a version, goes on to what that hid, and reports what is left", async () => {
  const body = (version, encoding) => spec("a", `  ks-version: ${version} # Note\n  encoding: ${encoding}\n`);
  const cwd = folderWith({ "formats/a.ksy": body("0.10", "utf-8") });
  expect(await cli(cwd, "check", "--fix", "--jobs=1", "--targets=python")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("[missing-license]"),
    stderr: expect.stringContaining("Fixed 1 spec.\n"),
  });
  expect(readFileSync(path.join(cwd, "formats/a.ksy"), "utf8")).toBe(body("'0.10'", "UTF-8"));
});
