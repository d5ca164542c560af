// Sorts the cross-reference table by the column whose heading is pressed.
import { element, required } from "./dom.js";

const body = required<HTMLTableSectionElement>("[data-sortable] tbody");
const headings = [...document.querySelectorAll<HTMLElement>("[data-sortable] thead th")];
const { compare } = new Intl.Collator("en", { numeric: true });

function sortBy(heading: HTMLElement, column: number): void {
  const direction = heading.ariaSort === "ascending" ? -1 : 1;
  for (const other of headings) other.ariaSort = null;
  heading.ariaSort = direction === 1 ? "ascending" : "descending";
  const rows = [...body.rows].map((row) => ({ row, text: row.cells[column]?.textContent.trim() ?? "" }));
  // Empty cells come last in both directions.
  rows.sort((a, b) => Number(!a.text) - Number(!b.text) || direction * compare(a.text, b.text));
  body.append(...rows.map(({ row }) => row));
}

headings.forEach((heading, column) =>
  heading.replaceChildren(element("button", { onclick: () => sortBy(heading, column) }, heading.textContent)),
);
