import { escapeHtml, plainParagraphs } from "../../content/markdown.js";
import { limits } from "../../limits.js";
import { anchors } from "../../model/addresses.js";
import { nameOf, type Format, type FormatInfo } from "../../model/format.js";
import { membersOf, type Described } from "../../model/type.js";

const paragraph = (text: string) => `<p>${escapeHtml(text)}</p>`;
const heading = (anchor: string, path: string) =>
  `<h2 id="${escapeHtml(anchor)}">${escapeHtml(nameOf(path))}</h2>`;
const prose = (doc: string | null | undefined) => (doc ? plainParagraphs(doc).join(" ") : "");
const item = ({ id, doc, origIds = [] }: Described & { id: string }) =>
  paragraph([id, ...origIds].join(" ") + (doc ? `: ${prose(doc)}` : ""));

/** What search knows of a format. Each type and enum has a heading, so that a result can link to it. */
export function searchDocument(info: FormatInfo, format: Format | undefined): string {
  const names = [info.id, ...info.extensions.map((extension) => `.${extension}`), ...info.mime];
  const blocks = [
    `<h1>${escapeHtml(info.title)}</h1>`,
    `<p data-pagefind-weight="7">${escapeHtml(names.join(", "))}</p>`,
    `<p data-pagefind-weight="3">${escapeHtml(prose(info.doc))}</p>`,
    paragraph(
      [...info.applications, ...info.xref.map(({ key, values }) => `${key} ${values.join(" ")}`)].join(", "),
    ),
    ...(format?.types ?? []).flatMap((type, index) => [
      heading(anchors.type(type.path), type.path),
      index === 0 ? "" : paragraph(prose(type.doc)),
      ...membersOf(type).map(item),
    ]),
    ...(format?.enums ?? []).flatMap(({ path, members }) => [
      heading(anchors.enum(path), path),
      ...members.map(item),
    ]),
  ];
  let size = 0;
  return blocks.filter((block) => (size += block.length) <= limits.searchCharacters).join("\n");
}
