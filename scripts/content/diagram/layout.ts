import { runDot } from "./graphviz.js";
import type { End, Link } from "./links.js";
import type { Row, Table } from "./tables.js";

export type Point = [x: number, y: number];

/** Places in pixels from the top left. */
export interface Layout {
  width: number;
  height: number;
  tables: { table: Table; corner: Point }[];
  /** `points` is a cubic spline that ends where the arrow points. */
  routes: { link: Link; points: Point[] }[];
}

/** The parts of Graphviz's JSON that hold the layout. */
interface Output {
  bb: string;
  objects: { name: string; pos: string }[];
  edges?: { id: string; pos?: string }[];
}

/** Leaves room for the arcs beside a table. */
const MARGIN = 36;
const MAX_BULGE = 40;

const numbersIn = (text: string) => text.split(",").map(Number);

/** Has Graphviz place the tables and route the links between them. */
export async function layOut(tables: Table[], links: Link[]): Promise<Layout> {
  const crossing = links.filter(({ from, to }) => from.table !== to.table);
  const depths = depthsOf(tables, links);
  const depth = ({ table }: End) => depths.get(table) ?? 0;
  // Only `holds` should decide what stands left of what, so a dependency goes to Graphviz with the flow.
  const isTurned = ({ kind, from, to }: Link) => kind === "depends" && depth(from) > depth(to);
  const edges = crossing.map((link) => (isTurned(link) ? { ...link, from: link.to, to: link.from } : link));
  const output = JSON.parse(await runDot(skeleton(tables, edges))) as Output;

  const [, , width = 0, height = 0] = numbersIn(output.bb);
  const toPoint = (text: string): Point => {
    const [x = 0, y = 0] = numbersIn(text);
    return [Math.round(x + MARGIN), Math.round(height - y + MARGIN)];
  };
  const centres = new Map(output.objects.map(({ name, pos }) => [name, toPoint(pos)]));
  const corners = new Map(
    tables.map((table, index): [Table, Point] => {
      const [x, y] = centres.get(`t${index}`) ?? [0, 0];
      return [table, [Math.round(x - table.width / 2), Math.round(y - table.height / 2)]];
    }),
  );
  const splines = new Map(output.edges?.map(({ id, pos }) => [Number(id), pos?.split(" ").map(toPoint)]));
  const between = crossing.flatMap((link, index) => {
    const points = splines.get(index);
    return points ? { link, points: isTurned(link) ? points.toReversed() : points } : [];
  });
  const within = links
    .filter(({ from, to }) => from.table === to.table)
    .map((link) => ({ link, points: arc(link, corners.get(link.from.table) ?? [0, 0]) }));
  return {
    width: Math.ceil(width) + 2 * MARGIN,
    height: Math.ceil(height) + 2 * MARGIN,
    tables: [...corners].map(([table, corner]) => ({ table, corner })),
    routes: [...between, ...within],
  };
}

/** A link within a table runs down its left side. Graphviz would loop it across the rows. */
function arc({ from, to }: Link, [left, top]: Point): Point[] {
  const [start, end] = [top + from.row.top + 14, top + to.row.top + 9];
  const turn = left - Math.round(Math.min(MAX_BULGE, 16 + Math.abs(end - start) / 8));
  return [
    [left, start],
    [turn, start],
    [turn, end],
    [left, end],
  ];
}

/** An order of the tables in which a type comes after all that hold it, cycles aside. */
function depthsOf(tables: Table[], links: Link[]): Map<Table, number> {
  const held = new Map(tables.map((table) => [table, new Set<Table>()]));
  for (const { kind, from, to } of links) if (kind === "holds") held.get(from.table)?.add(to.table);
  const [seen, depths] = [new Set<Table>(), new Map<Table, number>()];
  const visit = (table: Table) => {
    if (seen.has(table)) return;
    seen.add(table);
    [...(held.get(table) ?? [])].reverse().forEach(visit);
    depths.set(table, -depths.size);
  };
  tables.forEach(visit);
  return depths;
}

/** The graph with empty cells of the right sizes: no text of a spec reaches Graphviz. */
export function skeleton(tables: Table[], edges: Link[]): string {
  const names = new Map(tables.map((table, index) => [table, `t${index}`]));
  const port = ({ table, row }: End) => `${names.get(table)}:r${row.top}`;
  const node = (table: Table) => {
    const cell = ({ top, height }: Row) =>
      `<tr><td port="r${top}" fixedsize="true" width="${table.width}" height="${height}"></td></tr>`;
    const rows = table.rows.map(cell).join("");
    return `${names.get(table)} [label=<<table border="0" cellspacing="0" cellpadding="0">${rows}</table>>]`;
  };
  return [
    "digraph {",
    "graph [rankdir=LR ranksep=1 nodesep=0.3]",
    "node [shape=plain]",
    "edge [dir=none]",
    ...tables.map(node),
    ...edges.map(
      ({ kind, from, to }, id) =>
        `${port(from)}:e -> ${port(to)}:w [id=${id} weight=${kind === "holds" ? 20 : 1}]`,
    ),
    "}",
  ].join("\n");
}
