// The gzipped JSON files of a compact site, which the build writes and the browser reads.
import type { SourceFile } from "./parser.js";

/** Their names in a format's folder. */
export const packedFiles = {
  parser: (target: string) => `src/${target}.json.gz`,
  specs: "src/specs.json.gz",
  reference: "reference.json.gz",
};

/** Their names under `/-/`. */
export const highlightFiles = {
  engine: "highlight/onig.wasm.gz",
  grammar: (name: string) => `highlight/${name}.json.gz`,
};

/** One target's parser, and the rest of its bundle apart from the specs. */
export interface PackedParser {
  /** The generated files, its own before the imported ones. */
  files: SourceFile[];
  /** The bundle's top folder, and where in it the generated files lie. That ends with a slash, or is empty. */
  folder: string;
  sourcePrefix: string;
  /** The README, the examples and the manifests. */
  extras: SourceFile[];
}

/** The specs that go into each bundle of a format. A character of `text` is one byte of the file. */
export type PackedSpecs = SourceFile[];

/** The HTML of the large parts of a reference, by name. */
export type PackedParts = Record<string, string>;
