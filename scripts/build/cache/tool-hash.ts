import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { packageRoot, realPath } from "../../paths.js";
import { digest } from "../digest.js";
import { listFiles } from "../files.js";

let known: string | undefined;

/** Changes with this tool's code, its templates and the installed version of any dependency. */
export function toolHash(): string {
  if (known) return known;
  const files = ["lib", "templates"].flatMap((folder) => listFiles(packageRoot, folder));
  const contents = files.map((file) => readFileSync(path.join(packageRoot, file)));
  return (known = digest(files, ...contents, installedVersions()));
}

function installedVersions(): string[] {
  const manifests = new Set([path.join(packageRoot, "package.json")]);
  const versions = new Set<string>();
  for (const manifest of manifests) {
    const { name, version, dependencies } = JSON.parse(readFileSync(manifest, "utf8")) as {
      name: string;
      version: string;
      dependencies?: object;
    };
    versions.add(`${name}@${version}`);
    // Not `resolve` itself: many packages do not export their manifest.
    const folders = createRequire(manifest).resolve.paths("dependency") ?? [];
    for (const dependency of Object.keys(dependencies ?? {})) {
      const found = folders.map((folder) => path.join(folder, dependency, "package.json")).find(existsSync);
      if (found) manifests.add(realPath(found));
    }
  }
  return [...versions].sort();
}
