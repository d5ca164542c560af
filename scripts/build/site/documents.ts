import { escapeHtml } from "../../content/markdown.js";
import { addressesUnder } from "../../model/addresses.js";
import type { OutputFile } from "../../model/built.js";
import type { CatalogueEntry, Category, SiteInfo } from "../../model/pages.js";

/** The most that the sitemap protocol allows in one file. */
const SITEMAP_ADDRESSES = 50_000;

/** The text of a published JSON document. */
export const jsonDocument = (content: object): string =>
  `${JSON.stringify({ schemaVersion: 1, ...content })}\n`;

/** `formats.json` */
export function catalogueDocument(formats: CatalogueEntry[]): OutputFile {
  const listed = formats.map((format) => {
    const { id, slug, title, summary, categories, applications, extensions, mime, license, signature } =
      format;
    const targets = format.parsers.map(({ target }) => target);
    return {
      id,
      slug,
      title,
      summary,
      categories,
      applications,
      extensions,
      mime,
      license,
      signature,
      marks: format.marks,
      targets,
    };
  });
  return { name: "formats.json", data: jsonDocument({ formats: listed }) };
}

/** `sitemap.xml`, which is an index of several sitemaps in a very large site. It needs the site's origin. */
export function sitemaps(site: SiteInfo, formats: CatalogueEntry[], categories: Category[]): OutputFile[] {
  if (site.origin === undefined) return [];
  const urls = addressesUnder(site.base);
  const pages = [
    ...[urls.home, urls.xref, urls.inspect],
    ...categories.map(({ tag }) => urls.category(tag)),
    ...formats.flatMap(({ slug, parsers }) => [
      urls.format(slug),
      ...parsers.map(({ target }) => urls.target(slug, target)),
    ]),
  ];
  const xml = (list: string, item: string, addresses: string[]) =>
    [
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`,
      ...addresses.map((address) => `<${item}><loc>${escapeHtml(site.origin + address)}</loc></${item}>`),
      `</${list}>\n`,
    ].join("\n");
  if (pages.length <= SITEMAP_ADDRESSES) return [{ name: "sitemap.xml", data: xml("urlset", "url", pages) }];
  const parts = Array.from({ length: Math.ceil(pages.length / SITEMAP_ADDRESSES) }, (_, index) => ({
    name: `sitemap-${index + 1}.xml`,
    data: xml("urlset", "url", pages.slice(index * SITEMAP_ADDRESSES, (index + 1) * SITEMAP_ADDRESSES)),
  }));
  const addresses = parts.map(({ name }) => site.base + name);
  return [{ name: "sitemap.xml", data: xml("sitemapindex", "sitemap", addresses) }, ...parts];
}
