import { generate } from "../../scripts/targets/generate.ts";
import { layOut } from "../../scripts/content/diagram/layout.ts";
import { linksOf } from "../../scripts/content/diagram/links.ts";
import { tablesOf } from "../../scripts/content/diagram/tables.ts";
import { graphviz } from "../../scripts/targets/graphviz/language.ts";

/** The compiler's Graphviz source for a precompiled spec. */
export const dotOf = (compiled) =>
  generate(compiled, graphviz, { repairs: true }).parser?.files[0].text ?? "";

/** What is wrong with a spec's layout: arrows that are lost or miss their row. */
export async function layoutFaults(compiled) {
  const tables = tablesOf(compiled.formats[0]);
  const links = linksOf(tables, dotOf(compiled));
  const layout = await layOut(tables, links);
  const corners = new Map(layout.tables.map(({ table, corner }) => [table, corner]));
  const touches = ([x, y], { table, row }) => {
    const [left, top] = corners.get(table);
    const isAtSide = [left, left + table.width].some((side) => Math.abs(x - side) <= 3);
    return isAtSide && y >= top + row.top && y <= top + row.top + row.height;
  };
  const astray = layout.routes.filter(
    ({ link, points }) => !touches(points[0], link.from) || !touches(points.at(-1), link.to),
  );
  return [
    ...(layout.routes.length < links.length ? ["an arrow is lost"] : []),
    ...astray.map(({ link }) => `the arrow from ${link.from.row.anchor} is astray`),
  ];
}
