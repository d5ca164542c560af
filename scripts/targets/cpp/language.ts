import { escapeBlockComment } from "../comments.js";
import { longEscape } from "../literals.js";
import type { Literals } from "../../model/target.js";
import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";
/** A backslash, or its trigraph, joins two lines before comments are found, and a lone CR ends a line. */
const escapeDoc = (text: string) =>
  escapeBlockComment(text).replace(/(\\|\?\?\/)([^\S\r\n]*)\r(?!\n)/g, "$1$2\n");

/** C++98 has no `\u` below U+00A0. */
const octal = (code: number) =>
  Array.from(new TextEncoder().encode(String.fromCharCode(code)), (byte) => `\\${byte.toString(8)}`).join("");

/** Besides those of `SURROGATES_AND_LATIN`, the second `?` of a trigraph: `??/` is a backslash, which can escape a quote. */
const literals: Literals = {
  broken: /([\x80-\xff\p{Cs}\u{10000}-\u{10FFFF}]|(?<=\?)\?(?=[=/'()!<>-]))/u,
  escape: (code) => (code === 0x3f ? "\\?" : code < 0x100 ? octal(code) : longEscape(code)),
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
