import { element, urls } from "../dom.js";
import type { TextMatch } from "./full-text.js";
import type { Listed, Match } from "./rank.js";

/** One group of options per format: those that the query names, then those whose text has it. */
export function resultGroups(named: Match[], inText: TextMatch[], formats: Listed[]): HTMLElement[] {
  const textMatches = new Map(inText.map((match) => [match.href, match]));
  const byAddress = new Map(formats.map((format) => [urls.format(format.slug), format]));
  const others = inText
    .flatMap(({ href }) => byAddress.get(href) ?? [])
    .filter((format) => !named.some((match) => match.format === format));

  return [...named, ...others.map((format): Match => ({ format }))].map(({ format, reason }) => {
    const href = urls.format(format.slug);
    const { excerpt = "", sections = [] } = textMatches.get(href) ?? {};
    const showsExcerpt = others.includes(format) && sections.length === 0;
    const note = showsExcerpt ? marked(excerpt) : [reason ?? format.summary];
    return element(
      "div",
      { role: "group", ariaLabel: format.id },
      option(href, format.id, format.title === format.id ? "" : format.title, note),
      ...sections.map((section) => option(section.href, section.title, "", marked(section.excerpt))),
    );
  });
}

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
