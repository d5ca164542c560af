import type { Literals } from "./literals.js";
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

/** One thing that a spec can be compiled to. */
export interface Target {
  /** As in addresses and `--target`. */
  id: string;
  name: string;
  /** The Shiki grammar for its listings. */
  grammar: string;
  compiler: CompilerSettings;
  naming: Naming;
  /** Makes the text of a `doc` or `doc-ref` safe in a comment. Safe text must come back unchanged. */
  escapeDoc?: (text: string) => string;
  literals?: Literals;
}
