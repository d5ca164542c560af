import { count } from "../../scripts/text.js";
import { required } from "./dom.js";

/** Filters a long enum as the reader types. A number finds the member that has it as its value. */
export function filterMembers(input: HTMLInputElement): void {
  const section = input.closest("section") ?? input;
  const typed = input.value.trim().toLowerCase();
  const number = /^(?:\d+|0x[\da-f]+)$/.test(typed) ? BigInt(typed) : undefined;
  const rows = [...section.querySelectorAll<HTMLTableRowElement>(".members > tbody > tr")];
  const valueOf = (row: HTMLTableRowElement) => row.cells[1]?.textContent.trim() ?? "";
  const exact = rows.filter(
    (row) => number !== undefined && !valueOf(row).startsWith("-") && BigInt(valueOf(row)) === number,
  );
  for (const row of rows) {
    const text = Array.from(row.querySelectorAll(".value, .name, .meaning"), (part) => part.textContent)
      .join(" ")
      .toLowerCase();
    row.hidden =
      exact.length > 0 ? !exact.includes(row) : !typed.split(/\s+/).every((word) => text.includes(word));
  }
  const shown = rows.filter(({ hidden }) => !hidden).length;
  required(".member-filter [role=status]", section).textContent = typed
    ? `${shown} of ${count(rows.length, "member")}`
    : "";
  const folded = section.querySelector<HTMLDetailsElement>("details.members");
  if (folded && typed) folded.open = true;
}

/** A link to a member that a filter hides clears that filter. */
export function revealMember(): void {
  const row = document.querySelector(".members tr[hidden]:target");
  const input = row?.closest("section")?.querySelector<HTMLInputElement>(".member-filter input");
  if (!row || !input) return;
  input.value = "";
  filterMembers(input);
  row.scrollIntoView();
}
