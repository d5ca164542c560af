import { categoryTitle } from "../../../scripts/model/categories.js";
import { element, required } from "../dom.js";
import { finder, SearchBox } from "./box.js";

const dialog = required<HTMLDialogElement>("#search");
const category = required<HTMLSelectElement>("[name=category]", dialog);
const license = required<HTMLSelectElement>("[name=license]", dialog);

export const box = new SearchBox({
  input: required("input", dialog),
  list: required("#search-results"),
  status: required("[role=status]", dialog),
  hint: "Try a name, a field, .png, image/gif or 7f 45 4c 46. ↑ and ↓ choose, Enter opens.",
  filters: () => ({
    ...(category.value && { category: category.value }),
    ...(license.value && { license: license.value }),
  }),
});
dialog.addEventListener("input", () => void box.refresh());

function addOptions(select: HTMLSelectElement, values: string[], titleOf: (value: string) => string): void {
  const options = [...new Set(values)].map((value) => element("option", { value }, titleOf(value)));
  select.append(...options.sort((a, b) => a.text.localeCompare(b.text)));
}

finder.catalogue().then(
  (formats) => {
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
  },
  () => undefined, // The box says that the index could not be loaded.
);
