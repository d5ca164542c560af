import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { UsageError } from "../errors.js";
import { packageRoot } from "../paths.js";

interface Manifest {
  version: string;
  files: string[];
  dependencies: Record<string, string>;
}

const readManifest = (folder: string) =>
  JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as Manifest;

/** The compiler's bytecode is large, and of use only to the very Node that made it. */
const isPortable = (file: string) => !file.endsWith(".bytecode");

/** The running installation as an npm package that has nothing left to build, and asks for the same libraries. */
export function packInstallation(): Buffer {
  const manifest = readManifest(packageRoot);
  const dependencies = Object.fromEntries(
    Object.entries(manifest.dependencies).map(([name, range]) => [name, installedVersion(name) ?? range]),
  );
  // `npm pack` runs `prepare` in a package's own folder, so it gets a copy without scripts.
  const copy = mkdtempSync(path.join(tmpdir(), "ksy-gallery-"));
  try {
    for (const name of [...manifest.files, "LICENSE"].filter((each) =>
      existsSync(path.join(packageRoot, each)),
    ))
      cpSync(path.join(packageRoot, name), path.join(copy, name), { recursive: true, filter: isPortable });
    const published = { ...manifest, dependencies, scripts: undefined, devDependencies: undefined };
    writeFileSync(path.join(copy, "package.json"), JSON.stringify(published, null, 2));
    // On Windows npm is a batch file, which needs a shell.
    const shell = process.platform === "win32";
    const { status, stderr, error } = spawnSync("npm", ["pack", "--loglevel=error", "--no-update-notifier"], {
      cwd: copy,
      shell,
      encoding: "utf8",
    });
    const tarball = readdirSync(copy).find((name) => name.endsWith(".tgz"));
    if (status === 0 && tarball) return readFileSync(path.join(copy, tarball));
    throw new UsageError(
      `npm could not pack this installation (${error?.message ?? stderr.trim()}); name another source with --install`,
    );
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

function installedVersion(name: string): string | undefined {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const found = folders
    .map((each) => path.join(each, name))
    .find((each) => existsSync(path.join(each, "package.json")));
  return found && readManifest(found).version;
}
