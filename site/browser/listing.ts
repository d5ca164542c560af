import { element, fetchFile, onClick, required } from "./dom.js";

const LINE = "pre.numbered > code > span";
const linesOf = (listing: ParentNode) => [...listing.querySelectorAll<HTMLElement>(LINE)];

/** A click on a line number links to the line, and a click with Shift to a range: `#L10-L20`. */
export function enableLineLinks(): void {
  onClick(LINE, (line, event) => {
    const gutter = parseFloat(getComputedStyle(line, "::before").width);
    if (event.clientX - line.getBoundingClientRect().left > gutter) return;
    const first = event.shiftKey ? line.parentElement?.querySelector(".selected") : undefined;
    history.replaceState(
      null,
      "",
      `#${first ? `${first.id}-${line.id.replace(/^.*(?=L\d+$)/, "")}` : line.id}`,
    );
    markLines();
  });
  const follow = () => markLines()?.scrollIntoView();
  addEventListener("hashchange", follow);
  follow();
}

/** Marks the lines that the address names, and gives the first. */
function markLines(): HTMLElement | undefined {
  for (const line of document.querySelectorAll(`${LINE}.selected`)) line.classList.remove("selected");
  const [, prefix, from, to = from] = /^#(.*?)L(\d+)(?:-L(\d+))?$/.exec(location.hash) ?? [];
  const listing = from && document.getElementById(`${prefix}L${from}`)?.closest("pre");
  if (!listing) return undefined;
  const ends = [Number(from), Number(to)];
  const lines = linesOf(listing).slice(Math.min(...ends) - 1, Math.max(...ends));
  for (const line of lines) line.classList.add("selected");
  return lines[0];
}

/** Fetches the lines that a long listing leaves out. They are shown without colours. */
export function enableShowAll(): void {
  onClick("[data-show-rest]", async (button, event) => {
    event.preventDefault();
    const listing = button.closest("figure") ?? button;
    const href = button.getAttribute("href") ?? "";
    const text = await fetchFile(href).then(
      (response) => response.text(),
      () => location.assign(href),
    );
    if (text === undefined || !button.isConnected) return;
    const shown = linesOf(listing);
    const prefix = shown[0]?.id.replace(/\d+$/, "") ?? "L";
    const rest = document.createDocumentFragment();
    text
      .replace(/(?:\r\n?|\n)$/, "")
      .split(/\r\n?|\n/)
      .slice(shown.length)
      .forEach((line, index) =>
        rest.append("\n", element("span", { id: prefix + (shown.length + index + 1) }, line)),
      );
    required("code", listing).append(rest);
    required("footer", listing).remove();
    required("pre", listing).focus({ preventScroll: true });
  });
}
