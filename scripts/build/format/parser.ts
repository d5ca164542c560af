import { gzipped } from "../../content/gzip.js";
import { storedGrammar } from "../../content/highlight/grammars.js";
import { highlightLines } from "../../content/highlight/index.js";
import { escapeHtml } from "../../content/markdown.js";
import { packageParser, packParser, type PackageInput } from "../../content/parser-package.js";
import type { HighlightedBlock, ParserContent } from "../../model/built.js";
import type { Format } from "../../model/format.js";
import { packedFiles } from "../../model/packed.js";
import { allFiles, type Parser } from "../../model/parser.js";
import type { UsageBlock } from "../../model/usage.js";
import type { Target } from "../../model/target.js";
import type { Stopwatch } from "../stopwatch.js";
import type { BuiltParser } from "./built-format.js";
import type { FormatJob } from "./job.js";
import { listingOf, measure } from "./listing.js";

/** A runtime is the same on every page, so each shows only its start. */
const RUNTIME_LINES = 25;

/** Turns generated code into the content of its page and its downloads. */
export async function buildParser(
  { unit, options }: FormatJob,
  formats: [Format, ...Format[]],
  target: Target,
  parser: Parser,
  watch: Stopwatch,
): Promise<BuiltParser> {
  const input = { formats, specs: unit, target, parser, repairs: options.repairs };
  const { usage, zip, files } = await watch.time("bundle", () => downloadsOf(input, options));
  const page: ParserContent = {
    listings: [],
    imports: parser.imports.map(({ format, files }) => ({ format, files: files.map(measure) })),
    repairs: parser.repairs,
    caveats: usage.caveats,
    sections: [],
    bundle: parser.obstacles ? undefined : { bytes: zip?.length },
  };
  await watch.time("highlight", async () => {
    for (const [index, file] of parser.files.entries()) {
      const listingLines = Math.min(options.listingLines, file.isRuntime ? RUNTIME_LINES : Infinity);
      page.listings.push(await listingOf(file, target.grammar, { ...options, listingLines }, index));
    }
    for (const section of usage.sections)
      page.sections.push({
        ...section,
        blocks: await Promise.all(section.blocks.map((block) => highlightBlock(block, options))),
      });
  });
  return { target: target.id, page, files, zip };
}

function downloadsOf(input: PackageInput, { compact }: FormatJob["options"]) {
  const { target, parser } = input;
  if (compact) {
    const { usage, packed } = packParser(input);
    return { usage, zip: undefined, files: [gzipped(packedFiles.parser(target.id), JSON.stringify(packed))] };
  }
  // Reversed, so that the format's own file wins should an imported one have its name.
  const sources = allFiles(parser).toReversed();
  return {
    ...packageParser(input),
    files: sources.map(({ name, text }) => ({ name: `src/${target.id}/${name}`, data: text })),
  };
}

async function highlightBlock(
  block: UsageBlock,
  { compact }: FormatJob["options"],
): Promise<HighlightedBlock> {
  if ("markdown" in block) return block;
  const { code, grammar, ...rest } = block;
  if (compact) return { ...rest, html: escapeHtml(code.replace(/\n$/, "")), grammar: storedGrammar(grammar) };
  return { ...rest, html: (await highlightLines(code, grammar)).join("\n") };
}
