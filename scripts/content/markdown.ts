import MarkdownIt from "markdown-it";
import { memoize } from "../memoize.js";

// With `html` off, raw HTML in a doc is text: `<script>` is inert and `<foo>` stays visible.
const markdown = new MarkdownIt({ html: false, linkify: true });
// Otherwise `setup.py` and `user@host` in prose would become links.
markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
markdown.validateLink = (url) => isWebAddress(url) || /^mailto:/i.test(url);

export const { escapeHtml } = markdown.utils;

const { rules } = markdown.renderer;
// An image would be a request to another host.
rules.image = (tokens, index) => {
  const address = String(tokens[index]?.attrGet("src") ?? "");
  return `<a href="${escapeHtml(address)}">${escapeHtml(tokens[index]?.content || address)}</a>`;
};
// A doc's headings are no part of the page's outline.
rules.heading_open = () => '<p class="doc-heading">';
rules.heading_close = () => "</p>";
// These scroll sideways, so the keyboard must reach them.
rules.table_open = () => '<table tabindex="0">';
rules.fence = rules.code_block = (tokens, index) =>
  `<pre tabindex="0"><code>${escapeHtml(tokens[index]?.content ?? "")}</code></pre>`;
// Alignment would be a style attribute, which the Content-Security-Policy refuses.
rules.th_open = () => "<th>";
rules.td_open = () => "<td>";

/** Whether a text is an address that is safe to link to. */
export function isWebAddress(text: string): boolean {
  return /^(?:https?|ftp):\/\/\S+$/i.test(text) && URL.canParse(text);
}

/** The guides repeat their paragraphs for every format. */
const renderShort = memoize((text) => markdown.render(text));
const LONGEST_REMEMBERED = 600;

/** Untrusted Markdown as safe HTML. */
export const renderMarkdown = (text: string): string =>
  text.length > LONGEST_REMEMBERED ? markdown.render(text) : renderShort(text);

/** The same for one line, without a paragraph around it. */
export const renderInline = (text: string): string => markdown.renderInline(text);

/** The prose of a doc without its markup, a paragraph at a time. */
export function plainParagraphs(text: string): string[] {
  return markdown
    .parse(text, {})
    .filter(({ type }) => type === "inline")
    .map(({ children }) =>
      (children ?? []).map(({ type, content }) => (type.endsWith("break") ? " " : content)).join(""),
    );
}

const SUMMARY_LENGTH = 200;

/** A doc's first sentence as plain text, short enough for a list. */
export function firstSentence(text: string): string {
  const [paragraph = ""] = plainParagraphs(text.slice(0, SUMMARY_LENGTH * 10));
  const [sentence = ""] = paragraph.split(
    /(?<=[.!?])(?<!\b(?:\w\.\w|etc|vs|AKA|Inc)\.)\s+(?=\P{Ll})|(?<=。)/u,
  );
  const characters = [...sentence.trim()];
  if (characters.length <= SUMMARY_LENGTH) return characters.join("");
  return `${characters
    .slice(0, SUMMARY_LENGTH)
    .join("")
    .replace(/\s+\S*$/, "")}…`;
}
