import path from "node:path";
import { describe, expect, test } from "vitest";
import { loadCollection, unitOf } from "../../scripts/spec/collection.ts";
import { readDocument } from "../../scripts/spec/document.ts";
import { compilerText } from "../../scripts/spec/scalar.ts";
import { compareUnit } from "../../scripts/review/diff/compare-unit.ts";
import { sketch } from "../../scripts/review/diff/sketch/index.ts";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { cli, corpus, folderWith } from "../support/project.js";

/** A spec as flow YAML with its keys reversed, its numbers in decimal and its comments gone. */
function serialised(node) {
  if (node.kind === "list") return `[${node.items.map(serialised).join(", ")}]`;
  if (node.kind === "scalar")
    return typeof node.value === "string" ? JSON.stringify(node.value) : compilerText(node.value);
  const entries = Array.from(
    node.entries.values(),
    ({ key, value }) => `${serialised(key)}: ${serialised(value)}`,
  );
  return `{${entries.reverse().join(",\r\n ")}}`;
}

describe.skipIf(!corpus)("diff on the corpus", () => {
  const dir = path.join(corpus ?? "", "formats");

  test("against itself, and against a re-serialised copy, it is empty", async () => {
    const files = loadCollection({ dir }).specs.map(({ file, bytes }) => [
      file,
      serialised(readDocument(file, bytes).root),
    ]);
    expect(files).toHaveLength(185);
    for (const other of [dir, folderWith(Object.fromEntries(files))]) {
      const { status, stdout } = await cli(dir, "diff", dir, other, "--format", "json", "--jobs", "1");
      expect([status, JSON.parse(stdout).changes]).toEqual([0, []]);
    }
  });

  test("a sketch of each spec reads its fields as the compiler does", () => {
    const collection = loadCollection({ dir });
    const fieldsOf = ({ formats: [{ types }] }) =>
      types.flatMap(({ fields }) =>
        fields.map(({ id, type, contents }) => [id, type.kind, type.path, type.endian, contents]),
      );
    for (const unit of collection.specs.map((spec) => unitOf(collection, spec)))
      expect(fieldsOf(sketch(unit)), unit[0].id).toEqual(fieldsOf(precompile(unit).compiled));
  });

  test("renaming a name throughout a spec gives only renames", () => {
    const collection = loadCollection({ dir });
    const kinds = { renamed: 0, others: [] };
    for (const [index, spec] of collection.specs.entries()) {
      const text = Buffer.from(spec.bytes).toString();
      // Names with an underscore are no keywords, and one that occurs in a string could not be replaced blindly.
      const names = [...new Set(text.match(/(?<=- id: |^ +(?:\d+: )?)[a-z]+_[a-z_]+(?=:?$)/gm))].filter(
        (name) =>
          name !== spec.id &&
          !text.includes(`"${name}"`) &&
          text.split(new RegExp(`\\b${name}\\b`)).length > 2,
      );
      if (names.length === 0 || index % 2 === 1) continue;
      const bytes = Buffer.from(
        text.replace(new RegExp(`\\b${names[index % names.length]}\\b`, "g"), "quux"),
      );
      const [, ...imports] = unitOf(collection, spec);
      const { format } = compareUnit({
        old: [spec, ...imports],
        current: [{ ...spec, bytes }, ...imports],
        renamedIds: new Map(),
      });
      if (format.error) continue;
      for (const { kind, impact, message } of format.changes) {
        if (kind === "renamed") kinds.renamed++;
        else if (impact !== "docs") kinds.others.push(`${spec.id}: ${message}`);
      }
    }
    expect(kinds.others).toEqual([]);
    expect(kinds.renamed).toBeGreaterThan(50);
  });
});
