import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";

/** Each of these ends a `///` comment, and the compiler starts a new one only after a line feed. */
const escapeDoc = (text: string) => text.replace(/\r(?!\n)|[\u0085\u2028\u2029]/g, "\n");

export const csharp: Target = {
  id: "csharp",
  name: "C#",
  language: "csharp",
  grammar: "csharp",
  prints: { capitalBooleans: true, enums: "name" },
  isGrammarBlindToCase: true,
  compiler: { language: "csharp" },
  naming,
  escapeDoc,
};
