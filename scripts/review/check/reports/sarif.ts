import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Log, Result } from "sarif";
import { inertJson } from "../../../text.js";
import { identityOf } from "../baseline.js";
import { fatalRules, rules } from "../catalog.js";
import type { Finding } from "../finding.js";
import type { Report } from "../run.js";
import { fingerprintsOf, sha256 } from "./fingerprints.js";
import { pathInRepository } from "./paths.js";

const LEVELS = { error: "error", warning: "warning", style: "note" } as const;
const ALL_RULES = [...fatalRules, ...rules];

/** The problems as a SARIF 2.1.0 log, for code scanning. */
export function sarifReport({ findings }: Report, { version }: { version: string | undefined }): string {
  const described = ALL_RULES.map(({ name, summary, severity }) => ({
    id: name,
    shortDescription: { text: summary },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const fingerprints = fingerprintsOf(findings);
  const log: Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "ksy-gallery", version, rules: described } },
        columnKind: "utf16CodeUnits",
        results: findings.map((finding, index) => toResult(finding, fingerprints[index] ?? "")),
      },
    ],
  };
  return `${inertJson(log)}\n`;
}

function toResult(finding: Finding, fingerprint: string): Result {
  const { rule, severity, message, hint, line, column, target } = finding;
  const physicalLocation = {
    artifactLocation: { uri: uriOf(pathInRepository(finding.file)) },
    region: { startLine: line, startColumn: column },
  };
  return {
    ruleId: rule,
    ruleIndex: ALL_RULES.findIndex(({ name }) => name === rule),
    level: LEVELS[severity],
    message: { text: literal(hint ? `${message}\n${hint}` : message) },
    locations: [{ physicalLocation, logicalLocations: [{ fullyQualifiedName: finding.path }] }],
    // GitHub reads only the first of these.
    partialFingerprints: { primaryLocationLineHash: fingerprint, "problem/v1": sha256(identityOf(finding)) },
    ...(target && { properties: { target } }),
  };
}

const uriOf = (file: string) =>
  path.isAbsolute(file) ? pathToFileURL(file).href : file.split("/").map(encodeURIComponent).join("/");

/** In a SARIF message, `{0}` is a placeholder and `[text](address)` a link. */
const literal = (text: string) => text.replace(/[{}]/g, "$&$&").replaceAll("](", "] (");
