import { isBalanced, showCharacter } from "../comments.js";
import { bracedEscape, SURROGATES } from "../literals.js";
import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";

/** Block comments nest, and a doc comment can hold neither a lone CR nor a change of writing direction. */
function escapeDoc(text: string): string {
  const safe = text.replace(/\r(?!\n)/g, "\n").replace(/[\u202A-\u202E\u2066-\u2069]/g, showCharacter);
  return isBalanced(safe, "/*", "*/") ? safe : safe.replace(/\/(?=\*)|\*(?=\/)/g, "$&\\");
}

export const rust: Target = {
  id: "rust",
  name: "Rust",
  language: "rust",
  grammar: "rust",
  prints: { enums: "name" },
  ignores: ["ks-debug"],
  compiler: { language: "rust" },
  naming,
  literals: { broken: SURROGATES, escape: bracedEscape },
  escapeDoc,
};
