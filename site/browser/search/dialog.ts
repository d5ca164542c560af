import { categoryTitle } from "../../../scripts/model/categories.js";
import { count } from "../../../scripts/text.js";
import { element, fetchFile, required, urls } from "../dom.js";
import { searchText, type Filters } from "./full-text.js";
import { rankFormats, type Listed } from "./rank.js";
import { resultGroups } from "./results.js";

const MAX_RESULTS = 20;
const HINT = "Try a name, a field, .png, image/gif or 7f 45 4c 46. ↑ and ↓ choose, Enter opens.";

const dialog = required<HTMLDialogElement>("#search");
const input = required<HTMLInputElement>("input", dialog);
const category = required<HTMLSelectElement>("[name=category]", dialog);
const license = required<HTMLSelectElement>("[name=license]", dialog);
const list = required("#search-results");
const status = required("[role=status]", dialog);

const catalogue = loadCatalogue();
let latest = Promise.resolve();
let turn = 0;

async function loadCatalogue(): Promise<Listed[]> {
  const { formats }: { formats: Listed[] } = await (await fetchFile(urls.catalogue)).json();
  const titles: Record<string, string> = JSON.parse(dialog.dataset.categoryTitles ?? "{}");
  addOptions(
    category,
    formats.flatMap((format) => format.categories),
    (tag) => categoryTitle(tag, titles),
  );
  addOptions(
    license,
    formats.flatMap((format) => format.license ?? []),
    String,
  );
  return formats;
}

function addOptions(select: HTMLSelectElement, values: string[], titleOf: (value: string) => string): void {
  const options = [...new Set(values)].map((value) => element("option", { value }, titleOf(value)));
  select.append(...options.sort((a, b) => a.text.localeCompare(b.text)));
}

/** Searches for what the dialog now holds. */
export function refresh(): Promise<void> {
  const mine = ++turn;
  const isCurrent = () => mine === turn;
  list.ariaBusy = "true";
  latest = search(isCurrent)
    .catch(() => {
      status.textContent = "The search index could not be loaded. Reload the page to try again.";
    })
    .finally(() => {
      // An earlier search may end after a later one.
      if (isCurrent()) list.ariaBusy = "false";
    });
  return latest;
}

async function search(isCurrent: () => boolean): Promise<void> {
  const all = await catalogue;
  const query = input.value.trim();
  const filters: Filters = {
    ...(category.value && { category: category.value }),
    ...(license.value && { license: license.value }),
  };
  const formats = all.filter(
    (format) =>
      (!filters.category || format.categories.includes(filters.category)) &&
      (!filters.license || format.license === filters.license),
  );
  if (!query) {
    const isFiltered = Object.keys(filters).length > 0;
    return show(
      resultGroups(isFiltered ? formats.map((format) => ({ format })) : [], [], formats),
      isFiltered ? count(formats.length, "format") : HINT,
    );
  }

  // What the query names needs no index, so it shows at once.
  const named = rankFormats(formats, query);
  const best = named.slice(0, MAX_RESULTS);
  if (best.length > 0) show(resultGroups(best, [], formats), "Searching…");
  const { matches, total } = await searchText(query, filters, MAX_RESULTS);
  if (!isCurrent()) return;
  const groups = resultGroups(best, matches, formats);
  const hasMore = Math.max(total, named.length) > MAX_RESULTS;
  const summary =
    groups.length === 0
      ? `Nothing matches “${query}”.`
      : `${hasMore ? "The best " : ""}${count(groups.length, "format")}`;
  show(groups, summary, best.length > 0 ? selected()?.href : undefined);
}

const options = () => [...list.querySelectorAll("a")];
const selected = () => options().find(({ ariaSelected }) => ariaSelected === "true");

function show(groups: HTMLElement[], summary: string, keepSelected?: string): void {
  list.replaceChildren(...groups);
  list.hidden = groups.length === 0;
  input.ariaExpanded = String(groups.length > 0);
  status.textContent = summary;
  select(
    Math.max(
      0,
      options().findIndex(({ href }) => href === keepSelected),
    ),
  );
}

function select(index: number): void {
  options().forEach((option, position) =>
    Object.assign(option, { id: `search-option-${position}`, ariaSelected: String(position === index) }),
  );
  selected()?.scrollIntoView({ block: "nearest" });
  input.setAttribute("aria-activedescendant", selected()?.id ?? "");
}

/** Follows the selected result, once the search for what was typed has ended. */
export async function openSelected(): Promise<void> {
  await latest;
  selected()?.click();
}

dialog.addEventListener("input", refresh);
input.addEventListener("keydown", (event) => {
  const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
  const all = options();
  if (step === 0 || all.length === 0) return;
  event.preventDefault();
  select((all.findIndex((option) => option === selected()) + step + all.length) % all.length);
});
