import { element, fetchFile, onClick, required } from "./dom.js";

const LINE = "pre.numbered > code > span";
const RANGE = /^#(.*?)L(\d+)(?:-L(\d+))?$/;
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
  addEventListener("hashchange", followLink);
  void followLink();
}

async function followLink(): Promise<void> {
  const [, prefix, from, to = from] = RANGE.exec(location.hash) ?? [];
  const listing = from && document.getElementById(`${prefix}L1`)?.closest("figure");
  if (listing && Math.max(Number(from), Number(to)) > linesOf(listing).length) await showRest(listing);
  markLines()?.scrollIntoView();
}

/** Marks the lines that the address names, and gives the first. */
function markLines(): HTMLElement | undefined {
  for (const line of document.querySelectorAll(`${LINE}.selected`)) line.classList.remove("selected");
  const [, prefix, from, to = from] = RANGE.exec(location.hash) ?? [];
  const listing = from && document.getElementById(`${prefix}L${from}`)?.closest("pre");
  if (!listing) return undefined;
  const ends = [Number(from), Number(to)];
  const lines = linesOf(listing).slice(Math.min(...ends) - 1, Math.max(...ends));
  for (const line of lines) line.classList.add("selected");
  return lines[0];
}

export function enableShowAll(): void {
  onClick("[data-show-rest]", async (button, event) => {
    event.preventDefault();
    const listing = button.closest("figure") ?? button;
    await showRest(listing).catch(() => location.assign(button.getAttribute("href") ?? ""));
    required("pre", listing).focus({ preventScroll: true });
  });
}

/** Fetches the lines that a long listing leaves out. They are shown without colours. */
async function showRest(listing: Element): Promise<void> {
  const link = listing.querySelector<HTMLAnchorElement>("[data-show-rest]");
  if (!link) return;
  await appendLines(required("pre", listing), link.href, Infinity);
  link.closest("footer")?.remove();
}

/** Adds to a listing the lines that it lacks of the file at `address`, up to `count` in all. */
export async function appendLines(pre: HTMLElement, address: string, count: number): Promise<void> {
  const text = await (await fetchFile(address)).text();
  const shown = linesOf(pre);
  const prefix = pre.dataset.prefix ?? shown[0]?.id.replace(/\d+$/, "") ?? "L";
  const lines = text.replace(/\r?\n$/, "").split(/\r?\n/);
  const rest = document.createDocumentFragment();
  for (let index = shown.length; index < Math.min(lines.length, count); index++)
    rest.append(index > 0 ? "\n" : "", element("span", { id: `${prefix}${index + 1}` }, lines[index] ?? ""));
  required("code", pre).append(rest);
}
