import { wrap, type Remote } from "comlink";
import { element, required } from "../dom.js";
import type { Colourer } from "./colour-worker.js";

/** The first lines get their colours soon, and the page stays responsive. */
const LINES_AT_ONCE = 250;

/** Colours a page's code once any of it comes into sight. Where that fails, the code stays plain. */
export function colourWhenNear(blocks: HTMLElement[]): void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      void colourAll(blocks);
    },
    { rootMargin: "600px" },
  );
  for (const block of blocks) observer.observe(block);
}

async function colourAll(blocks: HTMLElement[]): Promise<void> {
  const worker = new Worker(new URL("./colour-worker.ts", import.meta.url), { type: "module" });
  const colourer = wrap<Colourer>(worker);
  for (const block of blocks) await colour(block, colourer).catch(() => undefined);
  worker.terminate();
}

async function colour(block: HTMLElement, colourer: Remote<Colourer>): Promise<void> {
  await colourer.start(document.documentElement.dataset.base ?? "/", block.dataset.grammar ?? "");
  const lines = linesOf(block);
  for (let start = 0; start < lines.length; start += LINES_AT_ONCE) {
    const some = lines.slice(start, start + LINES_AT_ONCE);
    const runs = await colourer.next(some.map(({ textContent }) => textContent));
    some.forEach((line, index) =>
      line.replaceChildren(
        ...(runs[index] ?? []).map(([className, text]) =>
          className ? element("i", { className }, text) : text,
        ),
      ),
    );
  }
}

/** A listing has an element for each line, and a snippet gets them here. */
function linesOf(block: HTMLElement): Element[] {
  const code = required("code", block);
  if (!block.dataset.from) {
    const lines = code.textContent.split("\n").map((line) => element("span", {}, line));
    code.replaceChildren(...lines.flatMap((line) => ["\n", line]).slice(1));
  }
  return [...code.children].slice(0, Number(block.dataset.lines ?? Infinity));
}
