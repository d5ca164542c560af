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
  const source = Buffer.from(text);
  if (!highlighters.has(grammar)) {
    const prepared = await loadGrammar(grammar);
    if (!prepared) return plainLines(source, maxLines);
    const engine = await (oniguruma ??= createOnigurumaEngine(readEngine()));
    if (!highlighters.has(grammar)) highlighters.set(grammar, new Highlighter(prepared, engine));
  }
  const lines = highlighters.get(grammar)?.highlight(source, maxLines) ?? [];
  boundMemory();
  return lines;
}

function plainLines(source: Buffer, maxLines: number): string[] {
  const [writer, places] = [new HtmlWriter(source), new Int32Array()];
  forEachLine(source, maxLines, (start, end) => writer.writeLine(start, end, places, []));
  return writer.lines();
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
