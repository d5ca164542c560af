import { expose } from "comlink";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import type { StateStack } from "shiki/textmate";
import type { RegexEngine } from "shiki/types";
import { createEngine } from "../../../scripts/content/highlight/engine.js";
import type { PreparedGrammar } from "../../../scripts/content/highlight/prepare.js";
import { createTokenizer, type Tokenize } from "../../../scripts/content/highlight/tokenizer.js";
import { addressesUnder } from "../../../scripts/model/addresses.js";
import { highlightFiles } from "../../../scripts/model/packed.js";
import { fetchFile, fetchPacked } from "../files.js";

/** A grammar can take minutes for a longer line, which therefore stays plain. */
const MAX_LINE_CHARACTERS = 2000;

/** A stretch of a line, and the class that colours it or an empty one. */
type Run = [className: string, text: string];

const tokenizers = new Map<string, Tokenize>();
let oniguruma: Promise<RegexEngine> | undefined;
let tokenize: Tokenize | undefined;
let stack: StateStack | null = null;

async function load(base: string, name: string): Promise<Tokenize> {
  const { shared } = addressesUnder(base);
  oniguruma ??= fetchFile(shared(highlightFiles.engine)).then(async (response) =>
    createOnigurumaEngine(await response.arrayBuffer()),
  );
  const [engine, { grammar, needs }] = await Promise.all([
    oniguruma,
    fetchPacked<PreparedGrammar>(shared(highlightFiles.grammar(name))),
  ]);
  return createTokenizer(
    grammar,
    createEngine(engine, needs, () => undefined),
  );
}

function runsOf(line: string): Run[] {
  if (!tokenize || line === "" || line.length > MAX_LINE_CHARACTERS) return [["", line]];
  const result = tokenize(line, stack);
  stack = result.stack;
  const classes = result.classes.padEnd(line.length).slice(0, line.length);
  return Array.from(classes.matchAll(/(.)\1*/g), ({ 0: run, index }) => [
    run.charAt(0).trim(),
    line.slice(index, index + run.length),
  ]);
}

/** The build's tokenizer and grammars, off the page's thread. */
const colourer = {
  /** Begins a text. */
  async start(base: string, grammar: string): Promise<void> {
    tokenize = tokenizers.get(grammar) ?? (await load(base, grammar));
    tokenizers.set(grammar, tokenize);
    stack = null;
  },
  /** Colours its next lines. */
  next: (lines: string[]): Run[][] => lines.map(runsOf),
};

export type Colourer = typeof colourer;

expose(colourer);
