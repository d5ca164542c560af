import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipped } from "../../content/gzip.js";
import { readEngine, storedGrammars } from "../../content/highlight/grammars.js";
import { categorySlug } from "../../model/addresses.js";
import type { OutputFile } from "../../model/built.js";
import { highlightFiles } from "../../model/packed.js";
import type { CatalogueEntry, SiteInfo } from "../../model/pages.js";
import type { Preview } from "../../model/preview.js";
import type { Problem } from "../../model/problem.js";
import { listFiles, writeFiles } from "../files.js";
import { categoriesOf } from "./catalogue.js";
import { catalogueDocument, sitemaps } from "./documents.js";
import { CLIENT_FOLDER, page } from "./renderer.js";

/** What the pages of no single format show. */
export interface SharedContent {
  site: SiteInfo;
  formats: CatalogueEntry[];
  /** The problems that belong to no format. */
  others: Problem[];
  preview: Preview | undefined;
  /** Ready files, named from the top of the site. */
  files: OutputFile[];
}

/** Writes all of the site but the formats' folders and the search index. Gives the names of the files. */
export async function writeShared(root: string, content: SharedContent): Promise<string[]> {
  const { site, formats, others, preview } = content;
  const categories = categoriesOf(formats, site);
  const files: OutputFile[] = [
    ...listFiles(CLIENT_FOLDER, "").map((name) => ({
      name,
      data: readFileSync(path.join(CLIENT_FOLDER, name)),
    })),
    ...content.files,
    ...(site.isCompact ? highlighterFiles() : []),
    // Without it GitHub Pages runs Jekyll, which drops files whose names start with an underscore.
    { name: ".nojekyll", data: "" },
    catalogueDocument(formats),
    ...sitemaps(site, formats, categories),
    await page(site, "index.html", "home", { formats, categories }),
    await page(site, "xref.html", "xref", { formats }),
    await page(site, "404.html", "notFound", {}),
    await page(site, "-/problems/index.html", "problems", { formats, others }),
    await page(site, "-/inspect/index.html", "inspect", { formats }),
  ];
  if (preview) files.push(await page(site, "-/changes/index.html", "changes", { preview, formats }));
  for (const category of categories)
    files.push(await page(site, `-/category/${categorySlug(category.tag)}/index.html`, "category", category));
  writeFiles(root, files);
  return files.map(({ name }) => name);
}

/** What a browser needs to colour code. */
const highlighterFiles = (): OutputFile[] => [
  gzipped(`-/${highlightFiles.engine}`, readEngine()),
  ...storedGrammars().map(({ name, json }) => gzipped(`-/${highlightFiles.grammar(name)}`, json)),
];
