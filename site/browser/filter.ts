// Filters a list of formats, or a table of them, as the reader types.
import { count } from "../../scripts/text.js";
import { required } from "./dom.js";

const input = required<HTMLInputElement>("#filter");
const items = [...document.querySelectorAll<HTMLElement>("[data-filter]")].map((item) => {
  const shown = [...item.querySelectorAll("code, span, td")].map(({ textContent }) => textContent);
  return { item, text: [...shown, item.dataset.filter].join(" ").toLowerCase() };
});

function applyFilter(): void {
  const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
  const formats = new Set<string | undefined>();
  for (const { item, text } of items) {
    item.hidden = !words.every((word) => text.includes(word));
    if (!item.hidden) formats.add(item.querySelector("a")?.href);
  }
  required("#filter-status").textContent = words.length > 0 ? count(formats.size, "format") : "";
  required("#filter-search").hidden = words.length === 0;
}

input.addEventListener("input", applyFilter);
// The browser restores the text when the reader comes back.
addEventListener("pageshow", applyFilter);
