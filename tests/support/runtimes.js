import path from "node:path";
import { vi } from "vitest";
import { awkwardSpecs, followReadme, packager, unpack } from "./bundles.js";

/**
 * Installs the runtimes of Python, Java and Go by their bundles' READMEs, which puts them where `verify` looks.
 * JavaScript's runtime and TypeScript's compiler are dependencies of this project.
 */
export async function installRuntimes() {
  const bundleOf = packager(awkwardSpecs, "main");
  const folders = ["python", "java", "go"].map((id) => unpack(bundleOf(id).zip));
  await Promise.all(folders.map((folder) => followReadme(folder, /^Install/)));
  vi.stubEnv("PATH", `${path.join(folders[0], ".venv/bin")}${path.delimiter}${process.env.PATH}`);
}
