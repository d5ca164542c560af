import { categoryTitle, NO_CATEGORY } from "../../model/categories.js";
import type { CatalogueEntry, Category, SiteInfo } from "../../model/pages.js";
import { compareText } from "../../model/problem.js";
import type { Spec } from "../../spec/collection.js";
import { idFromFileName } from "../../spec/info.js";

/** Each spec's folder in the site, by file: its id, and `id-2` and so on for further specs with that id. */
export function assignSlugs(specs: Spec[]): Map<string, string> {
  const taken = new Map<string, number>();
  const slugs = new Map<string, string>();
  // A stand-in id never displaces a declared one.
  for (const { file, id } of specs.toSorted((a, b) => Number(a.id === null) - Number(b.id === null))) {
    const name = id ?? idFromFileName(file);
    const rank = (taken.get(name) ?? 0) + 1;
    taken.set(name, rank);
    slugs.set(file, rank === 1 ? name : `${name}-${rank}`);
  }
  return slugs;
}

/** The tags that a format is listed under. */
export const tagsOf = ({ categories }: Pick<CatalogueEntry, "categories">): string[] =>
  categories.length > 0 ? categories : [NO_CATEGORY];

/** The categories by title, with the catch-all last. */
export function categoriesOf(formats: CatalogueEntry[], site: SiteInfo): Category[] {
  const categories = new Map<string, Category>();
  for (const format of formats) {
    for (const tag of tagsOf(format)) {
      const category = categories.get(tag) ?? {
        tag,
        title: categoryTitle(tag, site.categoryTitles),
        formats: [],
      };
      categories.set(tag, category);
      category.formats.push(format);
    }
  }
  return [...categories.values()].sort(
    (a, b) =>
      Number(a.tag === NO_CATEGORY) - Number(b.tag === NO_CATEGORY) ||
      compareText(a.title.toLowerCase(), b.title.toLowerCase()),
  );
}
