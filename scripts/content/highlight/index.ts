import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import type { RegexEngine } from "shiki/types";
import { limits } from "../../limits.js";
import { loadGrammar, readEngine } from "./grammars.js";
import { Highlighter } from "./highlighter.js";
import { HtmlWriter } from "./html.js";
import { forEachLine } from "./bytes.js";

let oniguruma: Promise<RegexEngine> | undefined;
const highlighters = new Map<string, Highlighter>();

/**
 * The HTML of each line, for `<pre class="code">`. A final newline starts no further line, and a grammar
 * that Shiki lacks gives plain text. The result depends on the arguments alone.
 */
export async function highlightLines(text: string, grammar: string, maxLines = Infinity): Promise<string[]> {
  return (await highlight(text, grammar, { maxLines }))?.toString().split("\n") ?? [];
}

/** The same as one text in UTF-8, and undefined for no lines. `anchor` is explained at `HtmlWriter`. */
export async function highlight(
  text: string,
  grammar: string,
  { maxLines = Infinity, anchor }: { maxLines?: number; anchor?: string } = {},
): Promise<Buffer | undefined> {
  const source = Buffer.from(text);
  const writer = new HtmlWriter(source, anchor);
  const prepared = highlighters.has(grammar) ? undefined : await loadGrammar(grammar);
  if (prepared) {
    const engine = await (oniguruma ??= createOnigurumaEngine(readEngine()));
    if (!highlighters.has(grammar)) highlighters.set(grammar, new Highlighter(prepared, engine));
  }
  const highlighter = highlighters.get(grammar);
  if (highlighter) highlighter.highlight(source, maxLines, writer);
  else forEachLine(source, maxLines, (start, end) => writer.writeLine(start, end, new Int32Array(), []));
  boundMemory();
  return writer.html();
}

/** Drops the largest caches until the rest fit. */
function boundMemory(): void {
  let total = 0;
  for (const [grammar, highlighter] of [...highlighters].sort(([, a], [, b]) => a.bytesHeld - b.bytesHeld)) {
    total += highlighter.bytesHeld;
    if (total <= limits.highlightCacheBytes) continue;
    highlighter.dispose();
    highlighters.delete(grammar);
  }
}
