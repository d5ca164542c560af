import { escapeBlockComment, showCharacter } from "../comments.js";
import { longEscape } from "../literals.js";
import type { Target } from "../../model/target.js";
import { GO_PACKAGE, naming } from "./naming.js";

/** Go allows neither NUL nor a byte-order mark, even in a comment. */
const escapeDoc = (text: string) => escapeBlockComment(text).replace(/[\0\uFEFF]/g, showCharacter);

/** The compiler also writes U+0080 to U+00FF as one byte, which is no UTF-8. */
const BROKEN = /([\x80-\xff\p{Cs}\u{10000}-\u{10FFFF}])/u;

export const go: Target = {
  id: "go",
  name: "Go",
  language: "go",
  grammar: "go",
  isGrammarBlindToCase: true,
  sourceFolder: GO_PACKAGE,
  missingHeader: `package ${GO_PACKAGE}`,
  ignores: ["ks-debug"],
  compiler: { language: "go" },
  naming,
  literals: {
    broken: BROKEN,
    escape: (code) => (code < 0x100 ? `\\u00${code.toString(16)}` : longEscape(code)),
  },
  escapeDoc,
};
