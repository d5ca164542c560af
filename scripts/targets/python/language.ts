import type { Target } from "../../model/target.js";
import { naming } from "./naming.js";

const VALID_ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[^xuUN\0])/g;

/** A docstring is a string literal: `C:\users` is a malformed escape, and three quotes end it. */
function escapeDoc(text: string): string {
  if (!/\\[xuUN]|"""|\0/.test(text.replace(VALID_ESCAPE, " "))) return text;
  return text.replaceAll("\\", "\\\\").replaceAll('"""', '\\"\\"\\"').replaceAll("\0", "\\x00");
}

export const python: Target = {
  id: "python",
  name: "Python",
  language: "python",
  grammar: "python",
  prints: { capitalBooleans: true, enums: "name" },
  compiler: { language: "python" },
  naming,
  escapeDoc,
};

export const pythonWrite: Target = {
  ...python,
  id: "python-write",
  name: "Python (read-write)",
  compiler: { language: "python", readWrite: true },
};
