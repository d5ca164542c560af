import { toProblem } from "../finding.js";
import type { Report } from "../run.js";
import { pathForEditor } from "./paths.js";

/** JSON that is also safe to show in a terminal or a CI log. It parses to the same value. */
export function toInertJson(value: unknown): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const unsafe = /[\x7f-\x9f\p{Bidi_Control}\p{Zl}\p{Zp}]|#(?=#(?:vso)?\[)/gu;
  return `${JSON.stringify(value, null, 2).replace(unsafe, escape)}\n`;
}

/** The problems as a JSON document. */
export function jsonReport({ findings }: Report): string {
  const problems = findings.map((finding) => ({
    ...toProblem(finding),
    file: pathForEditor(finding.file),
    excerpt: finding.excerpt?.text,
  }));
  return toInertJson({ schemaVersion: 1, problems });
}
