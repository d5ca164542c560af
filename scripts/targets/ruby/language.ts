import { bracedEscape, SURROGATES_AND_LATIN } from "../literals.js";
import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";

export const ruby: Target = {
  id: "ruby",
  name: "Ruby",
  language: "ruby",
  grammar: "ruby",
  prints: { enums: "qualified" },
  compiler: { language: "ruby" },
  naming,
  literals: { broken: SURROGATES_AND_LATIN, escape: bracedEscape },
};
