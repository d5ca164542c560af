import { highlightLines } from "../../content/highlight/index.js";
import { packageParser } from "../../content/parser-package.js";
import type { HighlightedBlock, ParserContent } from "../../model/built.js";
import type { Format } from "../../model/format.js";
import { allFiles, type Parser } from "../../model/parser.js";
import type { UsageBlock } from "../../model/usage.js";
import type { Target } from "../../model/target.js";
import type { Stopwatch } from "../stopwatch.js";
import type { BuiltParser } from "./built-format.js";
import type { FormatJob } from "./job.js";
import { listingOf, measure } from "./listing.js";

/** Turns generated code into the content of its page and its downloads. */
export async function buildParser(
  { unit, options }: FormatJob,
  formats: [Format, ...Format[]],
  target: Target,
  parser: Parser,
  watch: Stopwatch,
): Promise<BuiltParser> {
  const { usage, zip } = await watch.time("bundle", () =>
    packageParser({ formats, specs: unit, target, parser, repairs: options.repairs }),
  );
  const page: ParserContent = {
    listings: [],
    imports: parser.imports.map(({ format, files }) => ({ format, files: files.map(measure) })),
    repairs: parser.repairs,
    caveats: usage.caveats,
    sections: [],
    bundleBytes: parser.obstacles ? undefined : zip.length,
  };
  await watch.time("highlight", async () => {
    for (const [index, file] of parser.files.entries())
      page.listings.push(await listingOf(file, target.grammar, options.listingLines, index));
    for (const section of usage.sections)
      page.sections.push({ ...section, blocks: await Promise.all(section.blocks.map(highlightBlock)) });
  });
  return { target: target.id, page, sources: allFiles(parser), zip };
}

async function highlightBlock(block: UsageBlock): Promise<HighlightedBlock> {
  if ("markdown" in block) return block;
  const { code, grammar, ...rest } = block;
  return { ...rest, html: (await highlightLines(code, grammar)).join("\n") };
}
