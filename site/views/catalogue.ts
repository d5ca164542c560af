import type { CatalogueEntry } from "../../scripts/model/pages.js";

/** The words by which a filter finds a format, beyond those that its row shows. */
export function filterText({ extensions, mime, applications, categories }: CatalogueEntry): string {
  return [...extensions.map((extension) => `.${extension}`), ...mime, ...applications, ...categories].join(
    " ",
  );
}
