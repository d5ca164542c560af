import { escapeBlockComment } from "../comments.js";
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
  escapeDoc: escapeBlockComment,
};
