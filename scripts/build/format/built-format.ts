import type { FormatSummary, OutputFile, OverviewContent, ParserContent } from "../../model/built.js";
import type { Terms } from "../../model/search.js";

/** All that follows from one spec, its imports and the options. Each key is a file in the cache. */
export interface BuiltFormat {
  summary: { format: FormatSummary; searchHash: string };
  /** Its docs in HTML, and its names. */
  search: { body: string; terms: Terms };
  content: FormatContent;
}

export interface FormatContent {
  overview: Omit<OverviewContent, "excerpts">;
  svg: string | undefined;
  parsers: BuiltParser[];
  /** Other files of the format's folder. */
  files: OutputFile[];
}

export interface BuiltParser {
  target: string;
  page: ParserContent;
  /** Its sources, named from the format's folder. */
  files: OutputFile[];
  /** A compact site has none. */
  zip: Uint8Array | undefined;
}
