import { urls } from "../dom.js";

interface PagefindResult {
  url: string;
  excerpt: string;
  sub_results: { title: string; url: string; excerpt: string; locations: number[] }[];
}

interface Pagefind {
  options(options: { baseUrl: string; excerptLength: number }): Promise<void>;
  search(
    query: string,
    options: { filters: Filters },
  ): Promise<{ results: { data(): Promise<PagefindResult> }[] }>;
}

export interface Filters {
  category?: string;
  license?: string;
}

/** A format whose text matches. Excerpts are HTML with the matches in `<mark>`. */
export interface TextMatch {
  href: string;
  excerpt: string;
  sections: { title: string; href: string; excerpt: string }[];
}

const MAX_SECTIONS = 3;
let loading: Promise<Pagefind> | undefined;

async function loadPagefind(): Promise<Pagefind> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ `${urls.search}pagefind.js`);
  await pagefind.options({ baseUrl: urls.home, excerptLength: 14 });
  return pagefind;
}

/** The best `count` formats by their docs, types, fields and enum members, and how many match in all. */
export async function searchText(
  query: string,
  filters: Filters,
  count: number,
): Promise<{ matches: TextMatch[]; total: number }> {
  loading ??= loadPagefind();
  const { results } = await (await loading).search(query, { filters });
  const pages = await Promise.all(results.slice(0, count).map((result) => result.data()));
  const matches = pages.map(({ url, excerpt, sub_results }) => ({
    href: url.replace(/index\.html$/, ""),
    excerpt,
    sections: sub_results
      .filter((section) => section.url.includes("#"))
      .sort((a, b) => b.locations.length - a.locations.length)
      .slice(0, MAX_SECTIONS)
      .map((section) => ({ title: section.title, href: section.url, excerpt: section.excerpt })),
  }));
  return { matches, total: results.length };
}
