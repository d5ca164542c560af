/** Marks the section being read in the outline, and keeps that entry in sight. */
export function followScroll(): void {
  const outline = document.getElementById("outline");
  if (!outline) return;
  const entries = [...outline.querySelectorAll("a")].flatMap((link) => {
    const section = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    return section ? { link, section } : [];
  });
  let current: HTMLElement | undefined;

  const update = () => {
    // Sections are in the page's order, so a few measurements find the last one above the reading line.
    const readingLine = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) + 8;
    let [low, high] = [0, entries.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((entries[middle]?.section.getBoundingClientRect().top ?? 0) <= readingLine) low = middle;
      else high = middle - 1;
    }
    const link = entries[low]?.link;
    if (!link || link === current) return;
    current?.removeAttribute("aria-current");
    link.setAttribute("aria-current", "location");
    current = link;
    const top = link.offsetTop - outline.scrollTop;
    if (top < 0 || top > outline.clientHeight - link.offsetHeight)
      outline.scrollTop = link.offsetTop - outline.clientHeight / 2;
  };
  addEventListener("scroll", update, { passive: true });
  requestAnimationFrame(update);

  outline.addEventListener("click", () => {
    if (outline.matches(":popover-open")) outline.hidePopover();
  });
}

/** Opens a folded table that holds what the address names. */
export function revealTarget(): void {
  const reveal = () => {
    const target = document.getElementById(location.hash.slice(1));
    const folded =
      target?.closest<HTMLDetailsElement>("details:not([open])") ??
      target?.querySelector<HTMLDetailsElement>(":scope > details.members");
    if (!folded) return;
    folded.open = true;
    target?.scrollIntoView();
  };
  addEventListener("hashchange", reveal);
  reveal();
}
