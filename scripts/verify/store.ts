import { createHash, randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { makeFolder, rename } from "../disk.js";
import { allFiles, type Parser } from "../model/parser.js";
import { isStronger, LEVELS, type Check, type Level, type Verification } from "../model/verification.js";
import type { Target } from "../model/target.js";

const folderIn = (cacheDir: string) => path.join(cacheDir, "verify");

/** The key of a parser's result. Any change to its code or its imports' code leaves the old result behind. */
export function sourceHash(target: Target, parser: Parser): string {
  const hash = createHash("sha256").update(target.id);
  for (const { name, text } of allFiles(parser)) hash.update(`\0${name}\0${text.length}\0`).update(text);
  return hash.digest("hex").slice(0, 32);
}

/** The stored results of these hashes. A missing or damaged one is left out, and so reads "not checked". */
export function readVerifications(cacheDir: string, hashes: Iterable<string>): Map<string, Verification> {
  const found = new Map<string, Verification>();
  for (const hash of hashes) {
    try {
      const text = readFileSync(path.join(folderIn(cacheDir), `${hash}.json`), "utf8");
      const { checks } = JSON.parse(text) as { checks: unknown };
      if (Array.isArray(checks) && checks.length > 0 && checks.every(isCheck)) found.set(hash, { checks });
    } catch {
      continue;
    }
  }
  return found;
}

/** Stores the checks of a run that went as far as `level`. What an earlier run found beyond that still holds. */
export function storeChecks(cacheDir: string, hash: string, checks: Check[], level: Level): void {
  const earlier = checks.some(({ error }) => error)
    ? undefined
    : readVerifications(cacheDir, [hash]).get(hash);
  const beyond = earlier?.checks.filter((check) => isStronger(check.level, level)) ?? [];
  // A build that runs meanwhile must see all of the file or none.
  const folder = folderIn(cacheDir);
  const draft = path.join(folder, `${randomUUID()}.tmp`);
  makeFolder(folder);
  writeFileSync(draft, JSON.stringify({ checks: [...checks, ...beyond] }));
  rename(draft, path.join(folder, `${hash}.json`));
}

function isCheck(value: unknown): value is Check {
  const { level, tool, error = "", files } = value as Record<string, unknown>;
  const { compared = 0, agreed = 0, generated = 0 } = (files ?? {}) as Record<string, unknown>;
  return (
    [compared, agreed, generated].every(Number.isInteger) &&
    LEVELS.some((known) => known === level) &&
    typeof tool === "string" &&
    typeof error === "string"
  );
}
