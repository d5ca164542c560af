import type { Format, FormatInfo, SignaturePart } from "./format.js";
import type { InspectionView, SampleInfo } from "./inspection.js";
import type { Repair } from "./parser.js";
import type { Problem } from "./problem.js";
import type { UsageBlock } from "./usage.js";
import type { Use } from "./uses.js";

/** What pages other than a format's own need of it. It is small: a build holds all of these at once. */
export interface FormatSummary extends Omit<FormatInfo, "doc" | "docRefs" | "custom"> {
  /** The first sentence of `doc`, as plain text. */
  summary: string;
  /** False where the spec has an error, and so no model. */
  isCompiled: boolean;
  /** It has params or no `seq`, so that it is no use alone. */
  needsHost: boolean;
  /** It has a script with which the inspector can read a file, and needs no params. */
  isRunnable: boolean;
  signature: SignaturePart[];
  /** Unless its files start with a signature: constants, in hex, that its files may have near their start. */
  marks: string[];
  /** The targets that could be generated, with the hash under which `verify` stores results. */
  parsers: { target: string; sourceHash: string }[];
  problems: Problem[];
  /** Where it uses the types and enums of specs that it imports; `file` is the defining spec. */
  importedUses: (Use & { file: string })[];
}

/** A file as a page shows it. */
export interface Listing {
  name: string;
  bytes: number;
  lines: number;
  /** The highlighted lines in UTF-8, each in an element with its anchor. A long file has only its first ones. */
  html: Uint8Array;
  shownLines: number;
  /** In a compact site `html` is empty, and the browser fetches those lines and colours them. */
  deferred?: { grammar: string | undefined; anchorPrefix: string };
}

/** Code that has a `grammar` is left for the browser to colour. */
export type HighlightedBlock =
  | Extract<UsageBlock, { markdown: string }>
  | { html: string; fileName?: string; grammar?: string | undefined };

/** One target's page of a format. */
export interface ParserContent {
  listings: Listing[];
  imports: { format: string; files: Pick<Listing, "name" | "bytes" | "lines">[] }[];
  repairs: Repair[];
  caveats: string[];
  /** What the example program prints for the file that the overview shows. */
  output?: { text: string; sample: SampleInfo };
  sections: { id: string; title: string; blocks: HighlightedBlock[] }[];
  /** Undefined where the code is not offered as a parser. A compact site does not know its size. */
  bundle: { bytes: number | undefined } | undefined;
}

/** An integer whose bits have names. `source` is the expression that gives it. */
export interface SlicedInteger {
  source: string;
  width: number;
  slices: { id: string; mask: bigint }[];
}

/** What a format's overview shows. */
export interface OverviewContent {
  info: FormatInfo;
  /** Its own model, then those of all that it imports. Empty where the spec has an error. */
  formats: Format[];
  /** By the path of the type whose instances slice them. */
  slicedIntegers: Record<string, SlicedInteger[]>;
  spec: Listing;
  /** The whole spec, where `spec` shows only its start. */
  fullSpec: Listing | undefined;
  /** The source line of each problem, by line number. */
  excerpts: Record<number, string>;
  diagram: { width: number; height: number } | { error: string } | undefined;
  /** Undefined where the spec has an error. */
  inspection: InspectionView | undefined;
}

/** A file to publish, named from the folder that it goes to. */
export interface OutputFile {
  name: string;
  data: string | Uint8Array;
}
