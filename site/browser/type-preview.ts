import { unpackParts } from "./compact/parts.js";
import { element, fetchFile } from "./dom.js";

const SHOW_MS = 250;
/** Time for the pointer to cross from the link to the preview. */
const HIDE_MS = 200;
const MAX_ROWS = 12;
const GAP = 8;
const TYPE_LINK = ":is(.definition, .offsets) a:not(.name):is([href*='#type-'], [href*='#enum-'])";

const box = element("div", { id: "type-preview", className: "type-preview", role: "tooltip", hidden: true });
const pages = new Map<string, Promise<Document>>();
let wanted: HTMLAnchorElement | undefined;
let timer: number | undefined;

/** Shows a type or enum in short beside a link to it, while the link is hovered or has the focus. */
export function enableTypePreviews(): void {
  document.querySelector("main")?.append(box);
  const follow = ({ target, type }: Event) => {
    if (!(target instanceof Element) || box.contains(target)) return clearTimeout(timer);
    const link =
      type === "pointerover" || target.matches(":focus-visible")
        ? target.closest<HTMLAnchorElement>(TYPE_LINK)
        : null;
    clearTimeout(timer);
    timer = window.setTimeout(() => (link ? void show(link).catch(hide) : hide()), link ? SHOW_MS : HIDE_MS);
  };
  document.addEventListener("pointerover", (event) => event.pointerType === "mouse" && follow(event));
  document.addEventListener("focusin", follow);
  document.addEventListener("keydown", ({ key }) => key === "Escape" && hide());
  document.addEventListener(
    "click",
    ({ target }) => target instanceof Element && target.closest("a") && hide(),
  );
}

function hide(): void {
  clearTimeout(timer);
  wanted?.removeAttribute("aria-describedby");
  wanted = undefined;
  box.hidden = true;
}

async function show(link: HTMLAnchorElement): Promise<void> {
  if (link === wanted) return;
  hide();
  wanted = link;
  const section = (await pageOf(link)).getElementById(decodeURIComponent(link.hash.slice(1)));
  if (wanted !== link || !section) return;
  box.replaceChildren(shortened(section, link));
  box.hidden = false;
  link.setAttribute("aria-describedby", box.id);
  const { left, top, bottom } = link.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = box;
  const isAbove = bottom + GAP + offsetHeight > innerHeight && top > innerHeight - bottom;
  box.style.left = `${scrollX + Math.max(GAP, Math.min(left, document.documentElement.clientWidth - offsetWidth - GAP))}px`;
  box.style.top = `${scrollY + (isAbove ? top - GAP - offsetHeight : bottom + GAP)}px`;
}

async function pageOf({ pathname }: HTMLAnchorElement): Promise<Document> {
  if (pathname === location.pathname) return document;
  const load = async () => {
    const other = new DOMParser().parseFromString(await (await fetchFile(pathname)).text(), "text/html");
    await unpackParts(other, pathname);
    return other;
  };
  const page = pages.get(pathname) ?? load();
  pages.set(pathname, page);
  return page;
}

/** A copy with its first rows. It keeps the chosen variant, by radio buttons that no longer belong to a group. */
function shortened(section: HTMLElement, link: HTMLAnchorElement): HTMLElement {
  const copy = section.cloneNode(true) as HTMLElement;
  const all = (selector: string) => [...copy.querySelectorAll<HTMLElement>(selector)];
  for (const part of all(
    ".byte-layout, .line, .note, .facts, .cases, .meaning .doc, .internal, .member-filter, summary, thead",
  ))
    part.remove();
  const rows = all("tbody > tr");
  rows.forEach((row, index) => (index < MAX_ROWS ? (row.hidden = false) : row.remove()));
  if (rows.length > MAX_ROWS)
    copy.append(element("p", { className: "note" }, `and ${rows.length - MAX_ROWS} more`));
  for (const details of all("details")) details.replaceWith(...details.childNodes);
  for (const part of [copy, ...all("[id], [name], [data-subject]")])
    for (const name of ["id", "name", "data-subject"]) part.removeAttribute(name);
  for (const inner of all("a[href]"))
    inner.setAttribute("href", new URL(inner.getAttribute("href") ?? "", link.href).href);
  for (const stop of all("a, input, [tabindex]")) stop.tabIndex = -1;
  return copy;
}
