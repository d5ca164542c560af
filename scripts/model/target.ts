import type { Naming } from "./naming.js";

/** How the compiler is set up for a target. */
export interface CompilerSettings {
  /** The compiler's own name for the language. */
  language: string;
  readWrite?: boolean;
  cpp11?: boolean;
  /** Nothing is read until `_read()`, and every field's position is recorded. */
  debug?: boolean;
}

/** The characters that the compiler escapes wrongly in a language's string literals, and the right escape. */
export interface Literals {
  /** Captures one character. */
  broken: RegExp;
  escape: (code: number) => string;
}

/** One thing that a spec can be compiled to. */
export interface Target {
  /** As in addresses and `--target`. */
  id: string;
  name: string;
  /** Its folder in `scripts/targets` and in `templates`. Variants of a language share one. */
  language: string;
  /** The Shiki grammar for its listings. */
  grammar: string;
  /** That grammar colours a name by its place alone, whatever its capitals and underscores. */
  isGrammarBlindToCase?: true;
  /** The folder of a bundle that holds the generated files, where they cannot lie beside the example. */
  sourceFolder?: string;
  /** The line that the guide tells users to add to the top of each unrepaired file. `verify` adds it too. */
  missingHeader?: string;
  /** The output describes the format, and parses nothing. */
  isDiagram?: true;
  /** The official compiler has no such target: `generator.ts` in its folder writes it from the model. */
  isOwn?: true;
  /** It cannot express every valid spec, so its loss is no mistake in one. */
  isPartial?: true;
  /** What a spec may ask for and the generated code does not do. */
  ignores?: ("process-routines" | "ks-debug")[];
  /** Where its example program does not print `true`, or an enum's number. `qualified` is `enum_member`. */
  prints?: { capitalBooleans?: true; enums?: "name" | "qualified" };
  compiler: CompilerSettings;
  naming: Naming;
  /** Makes the text of a `doc` or `doc-ref` safe in a comment. Safe text must come back unchanged. */
  escapeDoc?: (text: string) => string;
  literals?: Literals;
}

/** Where a bundle keeps a generated file. */
export const parserPath = ({ sourceFolder }: Target, name: string): string =>
  sourceFolder ? `${sourceFolder}/${name}` : name;
