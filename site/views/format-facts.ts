import type { Addresses } from "../../scripts/model/addresses.js";
import { isDirective } from "../../scripts/model/custom-keys.js";
import type { FormatInfo } from "../../scripts/model/format.js";
import type { FormatContext, FormatLink, SiteInfo } from "../../scripts/model/pages.js";
import { licenseLinks, REGISTRIES, xrefLinks } from "./external-links.js";
import type { Fact } from "./field-facts.js";
import { code, joined, link, type Phrase } from "./phrase.js";

export const formatLinks = (formats: FormatLink[], urls: Addresses): Phrase =>
  joined(formats.map(({ id, slug }) => code(link(id, slug && urls.format(slug)))));

/** The lines of the box beside a format's description. Those with nothing to say are left out. */
export function formatFacts(
  info: FormatInfo,
  context: FormatContext,
  { site, urls }: { site: SiteInfo; urls: Addresses },
): Fact[] {
  const listed = <Item>(label: string, items: Item[], show: (items: Item[]) => Phrase): Fact[] =>
    items.length > 0 ? [[label, show(items)]] : [];
  const source = info.file.startsWith("../") ? undefined : site.sourceFolder;
  const sourceHref =
    source && `${source.replace(/\/$/, "")}/${info.file.split("/").map(encodeURIComponent).join("/")}`;
  return [
    ...listed("Extension", info.extensions, (all) => joined(all.map((each) => code(`.${each}`)))),
    ...listed("MIME type", info.mime, (all) => joined(all.map(code))),
    ...listed("Application", info.applications, joined),
    ...info.xref.map(({ key, values }): Fact => [REGISTRIES.get(key)?.name ?? key, xrefLinks(key, values)]),
    ...info.custom
      .filter(({ key }) => !isDirective(key))
      .map(({ key, values }): Fact => [key.slice(1), joined(values)]),
    ...listed("Imports", context.imports, (all) => formatLinks(all, urls)),
    ...listed("Imported by", context.importedBy, (all) => formatLinks(all, urls)),
    ["Licence", info.license ? licenseLinks(info.license) : "not stated"],
    ...(info.ksVersion ? [["Kaitai Struct", `${info.ksVersion} or later`] satisfies Fact] : []),
    ["Spec", link(info.file, sourceHref ?? "#spec")],
  ];
}
