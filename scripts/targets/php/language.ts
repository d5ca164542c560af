import { escapeBlockComment } from "../comments.js";
import { bracedEscape, SURROGATES_AND_LATIN } from "../literals.js";
import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";

export const php: Target = {
  id: "php",
  name: "PHP",
  language: "php",
  grammar: "php",
  isGrammarBlindToCase: true,
  compiler: { language: "php" },
  naming,
  literals: { broken: SURROGATES_AND_LATIN, escape: bracedEscape },
  escapeDoc: escapeBlockComment,
};
