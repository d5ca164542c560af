import { escapeHtml } from "../../scripts/content/markdown.js";

/** Words, code and links. Pages build these instead of HTML, so that a spec's text is escaped in one place. */
export type Phrase = string | { code: Phrase } | { link: Phrase; href: string } | Phrase[];

export const code = (content: Phrase): Phrase => ({ code: content });

/** Plain where there is nothing to link to. */
export const link = (content: Phrase, href: string | undefined): Phrase =>
  href === undefined ? content : { link: content, href };

export const joined = (phrases: Phrase[], separator = ", "): Phrase =>
  phrases.flatMap((phrase, index) => (index > 0 ? [separator, phrase] : [phrase]));

/** A message with its code in backticks, as problems, repairs and changes have it. */
export const withCode = (message: string): Phrase =>
  message.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? code(part) : part));

export function phraseHtml(phrase: Phrase): string {
  if (typeof phrase === "string") return escapeHtml(phrase);
  if (Array.isArray(phrase)) return phrase.map(phraseHtml).join("");
  if ("code" in phrase) return `<code>${phraseHtml(phrase.code)}</code>`;
  return `<a href="${escapeHtml(phrase.href)}">${phraseHtml(phrase.link)}</a>`;
}

/** A name as HTML that may wrap after its underscores and dots. */
export const wrappable = (name: string): string => escapeHtml(name).replace(/(?<=\w[_.]|::)(?=\w)/g, "<wbr>");
