import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { UsageError } from "../errors.js";
import { packageRoot } from "../paths.js";

interface Manifest {
  files: string[];
  dependencies: Record<string, string>;
}

interface Lock {
  packages: Record<string, { version: string; dev?: true }>;
}

const own = (name: string) => path.join(packageRoot, name);
const readJson = (file: string): unknown => JSON.parse(readFileSync(file, "utf8"));

/** The compiler's bytecode is large, and of use only to the very Node that made it. */
const isPortable = (file: string) => !file.endsWith(".bytecode");

/** The running installation as an npm package that has nothing left to build, with every library pinned. */
export function packInstallation(): Buffer {
  const manifest = readJson(own("package.json")) as Manifest;
  const temporary = mkdtempSync(path.join(tmpdir(), "ksy-gallery-"));
  const copy = (name: string) => path.join(temporary, "package", name);
  try {
    for (const name of [...manifest.files, "LICENSE"].filter((each) => existsSync(own(each))))
      cpSync(own(name), copy(name), { recursive: true, filter: isPortable });
    for (const [name, content] of Object.entries(pinned(manifest)))
      writeFileSync(copy(name), JSON.stringify(content, null, 2));
    // Not `npm pack`: from npm 12 on, it leaves a shrinkwrap out. The variable keeps macOS from adding files.
    const { status, stdout, stderr, error } = spawnSync("tar", ["-czf", "tool.tgz", "package"], {
      cwd: temporary,
      env: { ...process.env, COPYFILE_DISABLE: "1" },
      encoding: "utf8",
    });
    if (status === 0) return readFileSync(path.join(temporary, "tool.tgz"));
    throw new UsageError(
      `tar could not pack this installation (${error?.message ?? (stdout + stderr).trim()}); name another source with --install`,
    );
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}

/** The lock also has the binaries for other systems, which the installed packages would not tell. */
function pinned(manifest: Manifest): Record<string, object> {
  // npm installs no package's `package-lock.json`, so the build keeps a copy.
  const lock = readJson(
    own(existsSync(own("package-lock.json")) ? "package-lock.json" : "lib/lock.json"),
  ) as Lock;
  const dependencies = Object.fromEntries(
    Object.entries(manifest.dependencies).map(([name, range]) => [
      name,
      lock.packages[`node_modules/${name}`]?.version ?? range,
    ]),
  );
  const forUse = { dependencies, devDependencies: undefined };
  const packages = Object.entries(lock.packages)
    .filter(([, { dev }]) => !dev)
    // Without an address, each comes from the registry that the runner is set up for.
    .map(([name, entry]) => [name, { ...entry, resolved: undefined, ...(name === "" && forUse) }] as const);
  return {
    "package.json": { ...manifest, ...forUse, scripts: undefined },
    "npm-shrinkwrap.json": { ...lock, packages: Object.fromEntries(packages) },
  };
}
