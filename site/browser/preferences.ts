import { onClick } from "./dom.js";

type Preference = "theme" | "language";

// A browser may block storage; the choice then lasts for the page.
function recall(name: Preference): string | null {
  try {
    return localStorage.getItem(`ksy-gallery:${name}`);
  } catch {
    return null;
  }
}

function remember(name: Preference, value: string): void {
  try {
    localStorage.setItem(`ksy-gallery:${name}`, value);
  } catch {
    // As above.
  }
}

export function enableThemeSwitch(): void {
  const root = document.documentElement;
  onClick("[data-switch-theme]", () => {
    const current =
      root.dataset.theme ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
    root.dataset.theme = current === "dark" ? "light" : "dark";
    remember("theme", root.dataset.theme);
  });
}

/** Remembers the language that the reader last opened, and offers it on the next format's overview. */
export function carryLanguage(): void {
  const links = [...document.querySelectorAll<HTMLAnchorElement>(".languages [data-target]")];
  const open = links.find((link) => link.hasAttribute("aria-current"))?.dataset.target;
  if (open) remember("language", open);

  const chosen = links.find((link) => link.dataset.target === recall("language"));
  chosen?.classList.add("chosen");
  const offer = document.getElementById("chosen-language");
  const button = offer?.querySelector("a");
  if (!offer || !button || !chosen || chosen.classList.contains("unavailable")) return;
  button.href = chosen.href;
  button.textContent = `Get the ${chosen.textContent.trim()} code`;
  offer.hidden = false;
}

/** Closes the list of languages on Escape, and on a click outside it. */
export function dismissLanguages(): void {
  const list = document.querySelector<HTMLDetailsElement>(".languages details");
  if (!list) return;
  document.addEventListener("click", ({ target }) => {
    if (!list.contains(target as Node)) list.open = false;
  });
  list.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    list.open = false;
    list.querySelector("summary")?.focus();
  });
}
