import { element } from "../dom.js";
import { appendLines } from "../listing.js";
import { colourWhenNear } from "./colour.js";
import { enableDownloads } from "./download.js";
import { unpackParts } from "./parts.js";

const FAILED = "This could not be loaded. Check your connection, and reload the page.";

/** Fetches what a page of a compact site leaves out. A part that fails says so in its place. */
export async function fillPage(): Promise<void> {
  enableDownloads();
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const isWhole = all("[data-packed], pre[data-from]").length === 0;
  await Promise.all([
    unpackParts(document, location.pathname).catch(() => {
      for (const place of all("[data-packed]")) place.textContent = FAILED;
    }),
    ...all("pre[data-from]").map((pre) =>
      appendLines(pre, pre.dataset.from ?? "", Number(pre.dataset.lines)).catch(() =>
        pre.before(element("p", { className: "notice warning", role: "alert" }, FAILED)),
      ),
    ),
  ]);
  // The browser has looked for the address's anchor before it was there.
  if (location.hash && !isWhole) location.replace(location.hash);
  colourWhenNear(all("pre[data-grammar]"));
}
