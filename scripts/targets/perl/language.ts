import type { Target } from "../../model/target.js";
import { SURROGATES } from "../literals.js";
import { naming } from "./naming.js";

export const perl: Target = {
  id: "perl",
  name: "Perl",
  language: "perl",
  grammar: "perl",
  isGrammarBlindToCase: true,
  compiler: { language: "perl" },
  naming,
  literals: { broken: SURROGATES, escape: (code) => `\\N{U+${code.toString(16)}}` },
};
