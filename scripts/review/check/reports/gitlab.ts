import { inertJson } from "../../../text.js";
import type { Report } from "../run.js";
import { fingerprintsOf } from "./fingerprints.js";
import { pathInRepository } from "./paths.js";

const SEVERITIES = { error: "critical", warning: "major", style: "info" };

/** The problems as a Code Quality report, which GitLab shows on a merge request. */
export function gitlabReport({ findings }: Report): string {
  const fingerprints = fingerprintsOf(findings);
  const issues = findings.map(({ severity, rule, file, line, message, hint }, index) => ({
    description: hint ? `${message}. ${hint}` : message,
    check_name: rule,
    fingerprint: fingerprints[index],
    severity: SEVERITIES[severity],
    location: { path: pathInRepository(file), lines: { begin: line } },
  }));
  return `${inertJson(issues)}\n`;
}
