import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { driver, searchPath, type Toolchain } from "../toolchain.js";

/** The compiler's package: that of the working folder, of `tsc` on PATH, or the one beside this tool. */
function findCompiler(): string | undefined {
  const onPath = searchPath("PATH")
    .map((folder) => path.join(folder, "tsc"))
    .filter(existsSync);
  for (const from of [
    path.resolve("package.json"),
    ...onPath.map((file) => realpathSync(file)),
    import.meta.url,
  ]) {
    try {
      return path.dirname(createRequire(from).resolve("typescript/package.json"));
    } catch {
      continue;
    }
  }
  return undefined;
}

const compiler = findCompiler() ?? "";
const tsc = (mode: string, files: string[]) => ({
  args: [process.execPath, driver("typescript/tsc.cjs"), compiler, mode, ...files],
});

export const toolchain: Toolchain = {
  name: "TypeScript",
  version: compiler ? tsc("--version", []).args : ["tsc", "--version"],
  syntax: { batch: (files) => tsc("--parse", files) },
  errorLine: /^\S+\.ts\(\d.*|^\w*Error\b.*/m,
  runtime: {
    hint: "npm install typescript @types/node",
    async find() {
      if (!existsSync(path.join(compiler, "../@types/node"))) return undefined;
      return {
        compile: { batch: (files) => tsc("--check", files) },
        example: ({ example }) => ({ args: [process.execPath, example.replace(/ts$/, "js")] }),
        reader: {
          file: "ksy-reader.js",
          build: ({ sources }) => [
            tsc(
              "--check",
              sources.filter((file) => file.endsWith(".ts")),
            ),
          ],
          run: () => ({ args: [process.execPath, "ksy-reader.js"] }),
        },
      };
    },
  },
};
