import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import lockfile from "proper-lockfile";
import { inject } from "vitest";
import { cli } from "./project.js";

/** Runs `build` with `args` for the first test file that asks for `name`; the others get its result. */
export async function sharedSite(name, cwd, ...args) {
  const [out, cacheDir, report] = ["site", "cache", "json"].map((kind) =>
    path.join(inject("runFolder"), `${name}.${kind}`),
  );
  const retries = { forever: true, retries: 1, minTimeout: 200 };
  const release = await lockfile.lock(report, { realpath: false, stale: 60_000, retries });
  try {
    if (!existsSync(report))
      writeFileSync(
        report,
        JSON.stringify(await cli(cwd, "build", ...args, "--out", out, "--cache-dir", cacheDir)),
      );
  } finally {
    await release();
  }
  const result = JSON.parse(readFileSync(report, "utf8"));
  if (result.status !== 0) throw new Error(`the ${name} site failed to build:\n${result.stderr}`);
  return { ...result, out, cacheDir };
}
