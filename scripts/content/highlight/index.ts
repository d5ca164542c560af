import { bundledLanguages, getSingletonHighlighter, type BundledLanguage } from "shiki";
import { dotGrammar } from "./dot-grammar.js";
import { classOfColour, themes } from "./palette.js";

const escape = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** The HTML of each line, for `<pre class="code">`. A final newline starts no further line. */
export async function highlightLines(text: string, grammar: string, maxLines = Infinity): Promise<string[]> {
  const lines = text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .slice(0, maxLines);
  if (grammar !== "dot" && !Object.hasOwn(bundledLanguages, grammar)) return lines.map(escape);
  const lang = grammar as BundledLanguage;
  const shiki = await getSingletonHighlighter({
    themes: [themes.light],
    langs: [grammar === "dot" ? dotGrammar : lang],
  });
  return shiki.codeToTokensBase(lines.join("\n"), { lang, theme: themes.light }).map((tokens) =>
    tokens
      .map(({ content, color }) => {
        const name = classOfColour[color?.toLowerCase() ?? ""];
        return name ? `<i class=${name}>${escape(content)}</i>` : escape(content);
      })
      .join(""),
  );
}
