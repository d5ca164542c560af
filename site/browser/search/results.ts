import { singular } from "../../../scripts/model/search.js";
import { element, urls } from "../dom.js";
import type { Found } from "./finder.js";
import type { TextMatch } from "./full-text.js";
import type { Listed } from "./rank.js";
import type { RowMatch } from "./rows.js";

const KINDS = { type: "Type", enum: "Enum", field: "Field", member: "Enum member" };
/** Below this, the words lie so far apart that a doc which has them as a phrase is the better answer. */
const SURE_SCORE = 6;

/** One group of options per format: those that the query names, then those whose docs have it. */
export function resultGroups(named: Found[], inText: TextMatch[], formats: Listed[]): HTMLElement[] {
  const textMatches = new Map(inText.map((match) => [match.href, match]));
  const byAddress = new Map(formats.map((format) => [urls.format(format.slug), format]));
  const others = inText
    .flatMap(({ href }) => byAddress.get(href) ?? [])
    .filter((format) => !named.some((match) => match.format === format))
    .map((format): Found => ({ format, score: 0, inside: [], rows: [] }));

  const tierOf = ({ format, score, rows, isNamed }: Found) =>
    score >= SURE_SCORE || isNamed || rows[0]?.isExact
      ? 0
      : textMatches.get(urls.format(format.slug))?.hasPhrase
        ? 1
        : 2;

  return [...named, ...others]
    .sort((a, b) => tierOf(a) - tierOf(b))
    .map((found) => {
      const { format, reason, rows, inside } = found;
      const href = urls.format(format.slug);
      const isInText = rows.length === 0 && (inside.length > 0 || others.includes(found));
      const { excerpt, sections: all = [] } = (isInText && textMatches.get(href)) || {};
      // The format's own name is in many of its docs.
      const sections = all.filter((section) =>
        inside.every((word) => `${section.title} ${section.excerpt}`.toLowerCase().includes(singular(word))),
      );
      const title = format.title === format.id ? "" : format.title;
      // A query that is a row's whole name leads straight to that row.
      const exact = rows[0]?.isExact ? rows[0] : undefined;
      const note = excerpt && sections.length === 0 ? marked(excerpt) : [reason ?? format.summary];
      return element(
        "div",
        { role: "group", ariaLabel: format.id },
        exact
          ? option(`${href}#${exact.definition.anchor}`, format.id, title, [
              element("mark", {}, nameOf(exact)),
              ` ${aboutRow(exact)}`,
            ])
          : option(href, format.id, title, note),
        ...rows
          .slice(exact ? 1 : 0)
          .map((row) => option(`${href}#${row.definition.anchor}`, nameOf(row), "", [aboutRow(row)])),
        ...sections.map((section) => option(section.href, section.title, "", marked(section.excerpt))),
      );
    });
}

const nameOf = ({ definition: { kind, owner, id } }: RowMatch) =>
  owner === "" ? id : `${owner}${kind === "member" ? "::" : "."}${id}`;

const aboutRow = ({ definition: { kind, origIds, doc } }: RowMatch) =>
  [KINDS[kind], ...origIds, doc?.slice(0, 200)].filter(Boolean).join(" · ");

const option = (href: string, name: string, title: string, note: (Node | string)[]) =>
  element(
    "a",
    { href, role: "option", tabIndex: -1 },
    element("code", {}, name),
    title,
    element("small", {}, ...note),
  );

/** An excerpt as text and marks. Nothing else in it is taken for markup. */
function marked(excerpt: string): (Node | string)[] {
  const decoded = (html: string) =>
    html.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
  // A line has little room, so only the last few words before the first match are kept.
  return excerpt
    .replace(/^[^<]+ (?=[^<]{24,}<mark>)/, "… ")
    .split(/<\/?mark>/)
    .map((part, index) => (index % 2 === 1 ? element("mark", {}, decoded(part)) : decoded(part)));
}
