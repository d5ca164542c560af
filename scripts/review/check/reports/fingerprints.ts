import { createHash } from "node:crypto";
import { identityOf } from "../baseline.js";
import type { Finding } from "../finding.js";
import { pathInRepository } from "./paths.js";

export const sha256 = (text: string): string => createHash("sha256").update(text).digest("hex");

/** For each finding, a name that survives moved lines. Services show only one of two with the same, so twins are counted. */
export function fingerprintsOf(findings: Finding[]): string[] {
  const seen = new Map<string, number>();
  return findings.map((finding) => {
    const hash = sha256(pathInRepository(finding.file) + identityOf(finding)).slice(0, 32);
    seen.set(hash, (seen.get(hash) ?? 0) + 1);
    return `${hash}:${seen.get(hash)}`;
  });
}
