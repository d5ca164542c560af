import path from "node:path";
import type { OutputFile } from "../model/built.js";
import { toolHash } from "./cache/tool-hash.js";
import { digest } from "./digest.js";
import type { Contexts } from "./draft-pages.js";
import { writeFiles } from "./files.js";
import type { Publication } from "./output/publication.js";
import { NameIndex } from "./site/name-index.js";
import { indexPages, searchPage } from "./site/search.js";
import type { Workshop } from "./workshop.js";

/** The index's folder, and the name of its group in the output. */
export const SEARCH = "-/search";

/** The search index of a site: a hash of its inputs, and the means to make it. */
export function planSearch(contexts: Contexts, workshop: Workshop) {
  const heads = Array.from(contexts, ([job, { entry }]) =>
    searchPage(entry, workshop.summaries.get(job)?.searchHash ?? ""),
  );
  async function index(): Promise<OutputFile[]> {
    const names = new NameIndex();
    async function* pages() {
      for (const [job, { entry }] of contexts) {
        const { body, terms } = await workshop.searchOf(job);
        names.add(entry, terms);
        yield searchPage(entry, body);
      }
    }
    return [...(await indexPages(pages())), ...names.files()];
  }
  const key = digest(toolHash(), heads);
  return {
    key,
    index,
    addTo(output: Publication, index: OutputFile[]): void {
      writeFiles(path.join(output.draft, SEARCH), index);
      output.add(SEARCH, key, [SEARCH]);
    },
  };
}

export type SearchPlan = ReturnType<typeof planSearch>;
