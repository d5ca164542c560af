import { messageOf } from "../../errors.js";
import { limits } from "../../limits.js";
import type { Format } from "../../model/format.js";
import { layOut } from "./layout.js";
import { linksOf } from "./links.js";
import { toSvg } from "./svg.js";
import { tablesOf } from "./tables.js";

export type Diagram = { svg: string; width: number; height: number } | { error: string };

/**
 * Draws a format, sized in CSS pixels. `formats` is its model, then those of all that it imports; `dot`
 * is the compiler's Graphviz source, which tells what each expression depends on.
 */
export async function drawDiagram(dot: string, formats: readonly Format[]): Promise<Diagram> {
  const [format] = formats;
  if (!format) return { error: "the spec has no model" };
  const tables = tablesOf(format);
  const rows = tables.reduce((sum, table) => sum + table.rows.length, 0);
  if (rows > limits.diagramRows)
    return { error: `it has ${rows} rows, more than the limit of ${limits.diagramRows}` };
  try {
    const layout = await layOut(tables, linksOf(tables, dot));
    return { svg: toSvg(format.id, layout), width: layout.width, height: layout.height };
  } catch (error) {
    return { error: messageOf(error) };
  }
}
