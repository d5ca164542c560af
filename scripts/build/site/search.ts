import { once } from "node:events";
import type { PagefindIndex } from "pagefind";
import { escapeHtml } from "../../content/markdown.js";
import { codeOf, messageOf, UsageError } from "../../errors.js";
import type { OutputFile } from "../../model/built.js";
import type { CatalogueEntry } from "../../model/pages.js";
import { tagsOf } from "./catalogue.js";

/** Pagefind's ready-made interfaces, which the site does not use. */
const UNUSED = /^pagefind-(.*ui|highlight)\./;

/** A page as Pagefind reads it. `url` is relative to the site's base. */
export interface SearchPage {
  url: string;
  content: string;
}

/** The search page of a format, around the `body` that was built for it. */
export function searchPage(entry: CatalogueEntry, body: string): SearchPage {
  const tag = (kind: string, name: string, value: string) =>
    `<meta data-pagefind-${kind}="${name}[content]" content="${escapeHtml(value)}">`;
  const head = [
    tag("meta", "id", entry.id),
    tag("meta", "title", entry.title),
    ...tagsOf(entry).map((each) => tag("filter", "category", each)),
    ...(entry.license === null ? [] : [tag("filter", "license", entry.license)]),
  ];
  return {
    url: `/${entry.slug}/`,
    content: `<html lang="en"><head>${head.join("")}</head><body>${body}</body></html>`,
  };
}

/** Runs Pagefind over pages that are read one at a time, and gives the files of its index. */
export async function indexPages(pages: AsyncIterable<SearchPage>): Promise<OutputFile[]> {
  const pagefind = await import("pagefind");
  const finished = new AbortController();
  // If its process dies, Pagefind's calls never return, and Node finds nothing left to wait for.
  const death = once(process, "beforeExit", finished).then(() =>
    Promise.reject(new Error("Pagefind stopped")),
  );
  try {
    const started = pagefind.createIndex({ forceLanguage: "en" });
    return await Promise.race([started.then((made) => fill(checked(made).index, pages)), death]);
  } catch (error) {
    throw codeOf(error) ? error : new UsageError(`the search index cannot be made: ${messageOf(error)}`);
  } finally {
    finished.abort();
    await pagefind.close();
  }
}

async function fill(
  index: PagefindIndex | undefined,
  pages: AsyncIterable<SearchPage>,
): Promise<OutputFile[]> {
  if (!index) throw new Error("Pagefind did not start");
  for await (const page of pages) checked(await index.addHTMLFile(page));
  const { files } = checked(await index.getFiles());
  return files
    .filter(({ path }) => !UNUSED.test(path))
    .map(({ path, content }) => ({ name: path.replaceAll("\\", "/"), data: content }));
}

function checked<T extends { errors: string[] }>(response: T): T {
  if (response.errors.length > 0) throw new Error(response.errors.join("; "));
  return response;
}
