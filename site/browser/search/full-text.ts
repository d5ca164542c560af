import { singular, tokensOf, wordsOf } from "../../../scripts/model/search.js";
import { urls } from "../dom.js";
import { likeness, LIKENESS } from "./likeness.js";
import { parseQuery } from "./query.js";

interface PagefindResult {
  url: string;
  content: string;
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
  /** It has the words of the query one after another. */
  hasPhrase: boolean;
  sections: { title: string; href: string; excerpt: string }[];
}

const MAX_SECTIONS = 3;
let loading: Promise<Pagefind> | undefined;

async function loadPagefind(): Promise<Pagefind> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ `${urls.search}pagefind.js`);
  await pagefind.options({ baseUrl: urls.home, excerptLength: 14 });
  return pagefind;
}

/** The best `count` formats whose docs have every word of a query. */
export async function searchText(typed: string, filters: Filters, count: number): Promise<TextMatch[]> {
  const { tokens, wanted, isFileType, isName } = parseQuery(typed);
  const words = wanted.map((index) => tokens[index] ?? "");
  if (isFileType || words.length === 0) return [];
  loading ??= loadPagefind();
  const { results } = await (await loading).search(words.join(" "), { filters });
  const pages = await Promise.all(results.slice(0, count).map((result) => result.data()));
  // Where Pagefind lacks a word it takes a shorter one, which finds `photo` for `photoshop`.
  const hasAll = ({ content }: PagefindResult) => {
    if (isName) return content.toLowerCase().includes(typed.trim().toLowerCase());
    const known = wordsOf(content);
    return words.every((word) =>
      known.some(
        (each) => likeness(singular(word), each) > (word.length < 4 ? LIKENESS.start : LIKENESS.abbreviation),
      ),
    );
  };
  return pages.filter(hasAll).map(({ url, content, excerpt, sub_results }) => ({
    href: url.replace(/index\.html$/, ""),
    excerpt,
    hasPhrase: words.length > 1 && ` ${tokensOf(content).join(" ")}`.includes(` ${tokens.join(" ")}`),
    sections: sub_results
      .filter((section) => section.url.includes("#"))
      .sort((a, b) => b.locations.length - a.locations.length)
      .slice(0, MAX_SECTIONS)
      .map((section) => ({ title: section.title, href: section.url, excerpt: section.excerpt })),
  }));
}
