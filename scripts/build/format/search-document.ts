import { escapeHtml, plainParagraphs } from "../../content/markdown.js";
import { limits } from "../../limits.js";
import type { Format, FormatInfo } from "../../model/format.js";
import { definitionsOf, withoutAddresses } from "../../model/search.js";

const prose = (doc: string | null) =>
  `<p>${escapeHtml(doc ? withoutAddresses(plainParagraphs(doc).join(" ")) : "")}</p>`;

/** The docs of a format, for full-text search. Each has a heading, so that a result can link to its row. */
export function searchDocument(info: FormatInfo, format: Format | undefined): string {
  const blocks = [
    `<h1>${escapeHtml(info.title)}</h1><p>${escapeHtml(info.id)}</p>`,
    prose(info.doc),
    ...(format ? definitionsOf(format) : []).flatMap(({ id, anchor, doc }) =>
      doc ? `<h2 id="${escapeHtml(anchor)}">${escapeHtml(id)}</h2>${prose(doc)}` : [],
    ),
  ];
  let size = 0;
  return blocks.filter((block) => (size += block.length) <= limits.searchCharacters).join("\n");
}
