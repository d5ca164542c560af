// Colours are attributes, so that the file stands alone; site/styles/diagram-colors.css overrides them by
// class. There is no id, style or script, so that a page can inline it under a strict policy. The data
// attributes count tables, and let the page's viewer draw one type with its neighbours.
import type { Layout, Point } from "./layout.js";
import type { Link } from "./links.js";
import { metrics, type Label, type Row, type Table } from "./tables.js";

const FONT = "ui-monospace,Menlo,Consolas,'DejaVu Sans Mono','Liberation Mono',monospace";
const INK = "#1f2328";
const FAINT_INK = "#59636e";

const labelLook: Record<Label["role"], string> = {
  title: ' font-weight="bold"',
  name: "",
  type: ' class="dg-type" fill="#0550ae"',
  heading: ` class="dg-faint" fill="${FAINT_INK}"`,
  number: ` class="dg-faint" fill="${FAINT_INK}"`,
  note: ` class="dg-faint" fill="${FAINT_INK}"`,
};

const linkLook = {
  holds: `class="edge dg-holds" color="${FAINT_INK}" stroke-width="1.4"`,
  depends: 'class="edge dg-depends" color="#bc4c00" stroke-dasharray="4 3"',
};

const escapeText = (text: string) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** The SVG document of a diagram. */
export function toSvg(formatId: string, { width, height, tables, routes }: Layout): string {
  const indexes = new Map(tables.map(({ table }, index) => [table.path, index]));
  const within = ({ from, to }: Link) =>
    from.table === to.table ? ` data-within="${indexes.get(from.table.path)}"` : "";
  const size = `width="${width}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" font-family="${FONT}" font-size="${metrics.font}">`,
    `<title>${escapeText(`The types of ${formatId}`)}</title>`,
    `<rect class="dg-paper" ${size} fill="#fff"/>`,
    `<g class="dg-ink" fill="${INK}">`,
    ...tables.map(({ table, corner }) => drawTable(table, corner, indexes)),
    "</g>",
    '<g pointer-events="none">',
    ...routes.map(({ link, points }) => `<g ${linkLook[link.kind]}${within(link)}>${drawArrow(points)}</g>`),
    "</g>",
    "</svg>\n",
  ].join("\n");
}

function drawTable(table: Table, [x, y]: Point, indexes: Map<string, number>): string {
  const { width, height, rows, isImported } = table;
  const rules = rows.slice(1).flatMap(({ kind, top }) => (kind === "case" ? [] : `M0 ${top}h${width}`));
  return [
    `<g class="node" transform="translate(${x} ${y})">`,
    ...rows.map((row) => drawRow(row, table, indexes.get(row.holds ?? ""))),
    rules.length > 0 ? `<path class="dg-rule" d="${rules.join("")}" stroke="#d1d9e0"/>` : "",
    `<rect class="dg-frame" width="${width}" height="${height}" fill="none" stroke="#818b98"${isImported ? ' stroke-dasharray="4 3"' : ""}/>`,
    "</g>",
  ].join("");
}

function drawRow({ kind, top, height, labels, anchor }: Row, table: Table, held: number | undefined): string {
  let look = 'class="dg-row" fill="#fff"';
  if (kind === "heading" || table.isImported) look = 'class="dg-heading" fill="#f6f8fa"';
  else if (kind === "title") look = 'class="dg-title" fill="#ddf4ff"';
  const texts = labels.map(({ role, text, column, line }) => {
    const x = Math.round(metrics.margin + column * metrics.column);
    const y = top + metrics.padding + metrics.font + line * metrics.line;
    const spacing = text.includes("  ") ? ' xml:space="preserve"' : "";
    return `<text x="${x}" y="${y}"${labelLook[role]}${spacing}>${escapeText(text)}</text>`;
  });
  const content = `<rect y="${top}" width="${table.width}" height="${height}" ${look}${held === undefined ? "" : ` data-holds="${held}"`}/>${texts.join("")}`;
  if (anchor === undefined) return content;
  // The keyboard stops once per table, not once per field.
  return `<a href="./#${encodeURIComponent(anchor)}"${kind === "title" ? "" : ' tabindex="-1"'}>${content}</a>`;
}

/** A marker would need an id, so the head is a path of its own. */
function drawArrow([start = [0, 0], ...curves]: Point[]): string {
  const [x, y] = curves.at(-1) ?? start;
  const [beforeX] = curves.findLast((point) => point[0] !== x) ?? start;
  const line = `<path d="M${start}C${curves.join(" ")}" fill="none" stroke="currentColor"/>`;
  return `${line}<path d="M${x} ${y}l${beforeX < x ? -7 : 7} -3.5v7z" fill="currentColor"/>`;
}
