import { expect, test } from "vitest";
import { generate } from "../../scripts/targets/generate.ts";
import { graphviz } from "../../scripts/targets/graphviz/language.ts";
import { linksOf } from "../../scripts/content/diagram/links.ts";
import { tablesOf } from "../../scripts/content/diagram/tables.ts";
import { precompileFiles, spec } from "../support/specs.js";

function dotsOf(body) {
  const { compiled } = precompileFiles({ "main.ksy": spec("main", body) });
  const [official, repaired] = [false, true].map((repairs) => generate(compiled, graphviz, { repairs }));
  const arrows = ({ parser }) =>
    linksOf(tablesOf(compiled.formats[0]), parser.files[0].text).map(
      ({ from, to }) => `${from.row.anchor} ${to.row.anchor}`,
    );
  return { official, repaired, arrows, text: repaired.parser.files[0].text.replace(/ \/\/ .*/g, "") };
}

test("a param that an expression reads has a box, and the diagram keeps its arrow", () => {
  const { official, repaired, arrows, text } = dotsOf(`seq: [{ id: rows, type: row(2) }]
types: { row: { params: [{ id: width, type: u1 }], seq: [{ id: cells, size: width }] } }`);
  expect(official.parser.files[0].text).toContain("row__params:width_type ->");
  expect(text).not.toContain("row__params");
  expect(text).toMatch(/row__param__width \[label=.*>width<.*row__param__width -> row__seq:cells_size/s);
  expect(arrows(repaired)).toEqual(arrows(official));
  expect(arrows(repaired)).toContain("field-main-row-width field-main-row-cells");
});

test("no arrow names a cell that its table lacks", () => {
  const { official, repaired, arrows, text } = dotsOf(`seq: [{ id: half, type: u1 }, { id: blob, size: full }]
instances: { full: { value: half + half } }`);
  expect(official.parser.files[0].text).toContain("main__inst__full:full_type ->");
  expect(text).toContain("main__inst__full -> main__seq:blob_size");
  expect(text).toContain("main__seq:half_type -> main__inst__full");
  expect(arrows(repaired)).toEqual(arrows(official));
});

test("an expression may read inside an opaque type; unrepaired, the warning is at that expression", () => {
  const { official, text } = dotsOf(`  ks-opaque-types: true
seq:
  - { id: count, type: outside }
  - { id: all, type: u1, repeat: expr, repeat-expr: count.number.as<u4> }`);
  expect(text).toContain("main__seq:count_type -> main__seq:all__repeat");
  expect(official.problem).toMatchObject({ line: 6, message: expect.stringContaining("opaque type") });
});
