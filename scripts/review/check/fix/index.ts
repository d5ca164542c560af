import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { codeOf, messageOf, UsageError } from "../../../errors.js";
import { unitOf, type Collection } from "../../../spec/collection.js";
import { TaskLost } from "../../../workers/pool.js";
import type { Finding } from "../finding.js";
import type { CheckPool } from "../index.js";
import type { Fix } from "../rule.js";

/** The edit that would settle a finding. The compiler's advice on an encoding has it only in its words. */
export function fixOf({ fix, rule, path: place, message }: Finding): Fix | undefined {
  const text = rule === "encoding-name" && place.endsWith("/encoding") && /`(.*?)`/.exec(message)?.[1];
  return text ? { path: place.split("/").slice(1), text } : fix;
}

/** Makes the safe fixes for these findings in the specs' files, and gives the files that changed. */
export async function fixFiles(
  pool: CheckPool,
  collection: Collection,
  findings: Finding[],
): Promise<string[]> {
  const byFile = new Map<string, Fix[]>();
  for (const finding of findings) {
    const fix = fixOf(finding);
    if (fix && !byFile.get(finding.file)?.push(fix)) byFile.set(finding.file, [fix]);
  }
  const changed = collection.specs.map(async (spec) => {
    const fixes = byFile.get(spec.file);
    const bytes =
      fixes &&
      (await pool.run("fixUnit", { unit: unitOf(collection, spec), fixes }).catch((error: unknown) => {
        if (!(error instanceof TaskLost)) throw error;
      }));
    if (!bytes) return [];
    const file = path.join(collection.root, spec.file);
    try {
      // An editor may have saved the file meanwhile.
      if (!readFileSync(file).equals(spec.bytes)) return [];
      writeFileSync(file, bytes);
    } catch (error) {
      throw new UsageError(`${file} cannot be written (${codeOf(error) ?? messageOf(error)})`);
    }
    return spec.file;
  });
  return (await Promise.all(changed)).flat();
}
