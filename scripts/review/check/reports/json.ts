import { inertJson } from "../../../text.js";
import { toProblem } from "../finding.js";
import type { Report } from "../run.js";
import { pathForEditor } from "./paths.js";

/** The problems as a JSON document. */
export function jsonReport({ findings }: Report): string {
  const problems = findings.map((finding) => ({
    ...toProblem(finding),
    file: pathForEditor(finding.file),
    excerpt: finding.excerpt?.text,
  }));
  return `${inertJson({ schemaVersion: 1, problems })}\n`;
}
