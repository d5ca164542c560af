import { bracedEscape } from "../literals.js";
import type { Literals } from "../../model/target.js";
import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";

/** A lone CR ends a `--` comment, and the compiler starts a new one only after a line feed. */
const escapeDoc = (text: string) => text.replace(/\r(?!\n)/g, "\n");

/** The compiler writes other characters below U+0100 in octal, which Lua reads as decimal. */
// eslint-disable-next-line no-control-regex
const literals: Literals = { broken: /([^\0-\r\x1b -~\u0100-\uD7FF\uE000-\uFFFF])/u, escape: bracedEscape };

export const lua: Target = {
  id: "lua",
  name: "Lua",
  language: "lua",
  grammar: "lua",
  prints: { enums: "name" },
  isGrammarBlindToCase: true,
  compiler: { language: "lua" },
  naming,
  literals,
  escapeDoc,
};
