import { escapeBlockComment, showCharacter } from "../comments.js";
import { longEscape, SURROGATES } from "../literals.js";
import type { Target } from "../../model/target.js";
import { GO_PACKAGE, naming } from "./naming.js";

/** Go allows neither NUL nor a byte-order mark, even in a comment. */
const escapeDoc = (text: string) => escapeBlockComment(text).replace(/[\0\uFEFF]/g, showCharacter);

export const go: Target = {
  id: "go",
  name: "Go",
  language: "go",
  grammar: "go",
  isGrammarBlindToCase: true,
  sourceFolder: GO_PACKAGE,
  ignores: ["process-routines", "ks-debug"],
  compiler: { language: "go" },
  naming,
  literals: { broken: SURROGATES, escape: longEscape },
  escapeDoc,
};
