import { count } from "../../../scripts/text.js";
import { fetchFile, urls } from "../dom.js";
import { Finder } from "./finder.js";
import { searchText, type Filters } from "./full-text.js";
import { resultGroups } from "./results.js";

const MAX_RESULTS = 20;

export const finder = new Finder(urls, async (address) => (await fetchFile(address)).json());

export interface BoxParts {
  input: HTMLInputElement;
  list: HTMLElement;
  status: HTMLElement;
  /** What the status says while nothing is typed. */
  hint?: string;
  filters?: () => Filters;
}

/** A search field with its results. The dialog and the home page each have one. */
export class SearchBox {
  private latest: Promise<void> | undefined;
  private turn = 0;
  /** The reader has moved the selection, which later results must then leave alone. */
  private hasChosen = false;

  constructor(private readonly parts: BoxParts) {
    parts.input.addEventListener("keydown", (event) => {
      const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
      const all = this.options;
      if (step === 0 || all.length === 0) return;
      event.preventDefault();
      this.hasChosen = true;
      this.select((all.findIndex((option) => option === this.selected) + step + all.length) % all.length);
    });
  }

  /** Searches for what the field now holds. */
  refresh(): Promise<void> {
    const { list, status } = this.parts;
    const mine = ++this.turn;
    // An earlier search may end after a later one.
    const isCurrent = () => mine === this.turn;
    list.ariaBusy = "true";
    this.hasChosen = false;
    return (this.latest = this.search((groups, summary) => isCurrent() && this.show(groups, summary))
      .catch(
        () =>
          void (
            isCurrent() &&
            (status.textContent = "The search index could not be loaded. Reload the page to try again.")
          ),
      )
      .finally(() => isCurrent() && (list.ariaBusy = "false")));
  }

  /** Follows the selected result, once the search for what was typed has ended. */
  async openSelected(): Promise<void> {
    // Enter may come before the first search starts, and a search that a later one replaces shows nothing.
    let awaited;
    do await (awaited = this.latest ?? this.refresh());
    while (awaited !== this.latest);
    this.selected?.click();
  }

  private async search(show: (groups: HTMLElement[], summary: string) => boolean): Promise<void> {
    const { input, hint = "" } = this.parts;
    const [query, filters = {}] = [input.value.trim(), this.parts.filters?.()];
    const formats = (await finder.catalogue()).filter(
      ({ categories, license }) =>
        (!filters.category || categories.includes(filters.category)) &&
        (!filters.license || license === filters.license),
    );
    if (!query) {
      const listed = Object.keys(filters).length > 0 ? formats : undefined;
      const all = listed?.map((format) => ({ format, score: 0, inside: [], rows: [] })) ?? [];
      return void show(resultGroups(all, [], formats), listed ? count(listed.length, "format") : hint);
    }
    const named = await finder.find(query, formats);
    const best = named.slice(0, MAX_RESULTS);
    // Names need only a small index, so they show at once.
    const sure = best.filter(({ needsRow }) => !needsRow);
    if (sure.length > 0 && !show(resultGroups(sure, [], formats), "Searching…")) return;
    const [withRows, inText] = await Promise.all([
      finder.withRows(best),
      searchText(query, filters, MAX_RESULTS),
    ]);
    const all = resultGroups(withRows, inText, formats);
    const hasMore = all.length >= MAX_RESULTS;
    const groups = all.slice(0, MAX_RESULTS);
    show(
      groups,
      groups.length === 0
        ? `Nothing matches “${query}”.`
        : `${hasMore ? "The best " : ""}${count(groups.length, "format")}`,
    );
  }

  private get options(): HTMLAnchorElement[] {
    return [...this.parts.list.querySelectorAll("a")];
  }

  private get selected(): HTMLAnchorElement | undefined {
    return this.options.find(({ ariaSelected }) => ariaSelected === "true");
  }

  private show(groups: HTMLElement[], summary: string): true {
    const { input, list, status } = this.parts;
    const chosen = this.hasChosen ? this.selected?.href : undefined;
    list.replaceChildren(...groups);
    list.hidden = groups.length === 0;
    if (input.role === "combobox") input.ariaExpanded = String(groups.length > 0);
    status.textContent = summary;
    this.select(
      Math.max(
        0,
        this.options.findIndex(({ href }) => href === chosen),
      ),
    );
    return true;
  }

  private select(index: number): void {
    const { input, list } = this.parts;
    this.options.forEach((option, position) =>
      Object.assign(option, { id: `${list.id}-${position}`, ariaSelected: String(position === index) }),
    );
    this.selected?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", this.selected?.id ?? "");
  }
}
