import { escapeBlockComment } from "../comments.js";
import { longEscape } from "../literals.js";
import type { Literals } from "../../model/target.js";
import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";
/** A backslash, or its trigraph, joins two lines before comments are found, and a lone CR ends a line. */
const escapeDoc = (text: string) =>
  escapeBlockComment(text).replace(/(\\|\?\?\/)([^\S\r\n]*)\r(?!\n)/g, "$1$2\n");

/** Besides surrogates, the second `?` of a trigraph: `??/` is a backslash, which can escape the closing quote. */
const literals: Literals = {
  broken: /([\p{Cs}\u{10000}-\u{10FFFF}]|(?<=\?)\?(?=[=/'()!<>-]))/u,
  escape: (code) => (code === 0x3f ? "\\?" : longEscape(code)),
};

export const cpp11: Target = {
  id: "cpp_stl_11",
  name: "C++11",
  language: "cpp",
  grammar: "cpp",
  isGrammarBlindToCase: true,
  compiler: { language: "cpp_stl", cpp11: true },
  naming,
  literals,
  escapeDoc,
};

export const cpp98: Target = {
  id: "cpp_stl_98",
  name: "C++98",
  language: "cpp",
  grammar: "cpp",
  isGrammarBlindToCase: true,
  compiler: { language: "cpp_stl" },
  naming,
  literals,
  escapeDoc,
};
