import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { limits } from "../../limits.js";
import type { Toolchain } from "../toolchain.js";

const RUSTC = ["rustc", "--edition=2021", "--error-format=short"];

export const toolchain: Toolchain = {
  name: "rustc",
  version: ["rustc", "--version"],
  syntax: {
    each: ({ folder, sources }) =>
      sources.map((file) => ({
        args: [...RUSTC, "--crate-type=lib", "--emit=metadata", `--remap-path-prefix=<anon>=${file}`, "-"],
        // A crate that is configured out is parsed, and nothing more.
        input: `#![cfg(any())]${readFileSync(path.join(folder, file), "utf8")}`,
      })),
  },
  errorLine: /^(?:\S+: )?error\b.*|^Error: .*|(?<=^thread .*)panicked at .*\n.*/m,
  allowances: { hasNoAbsent: true },
  runtime: {
    hint: "run `cargo fetch` in any Rust bundle",
    async find(shell, { folder }) {
      const built = path.join(shell.folder, "target");
      const args = ["cargo", "build", "--offline", "--package=kaitai", `--target-dir=${built}`];
      if (!(await shell.run({ args, cwd: folder })).isOk) return undefined;
      const libraries = path.join(built, "debug/deps");
      const library = readdirSync(libraries).find((name) => /^libkaitai-.*\.rlib$/.test(name));
      if (!library) return undefined;
      // Cargo would build one bundle at a time, under its lock.
      const rustc = [...RUSTC, "-L", libraries, `--extern=kaitai=${path.join(libraries, library)}`];
      const linking = [...rustc, "-Cstrip=symbols", "-o"];
      return {
        // With `--emit=metadata`, rustc stops before the errors on overflow that Cargo gives.
        compile: { each: ({ example }) => [{ args: [...rustc, "--emit=mir", example] }] },
        link: ({ example }) => ({ args: [...linking, "example.exe", example] }),
        example: (bundle) => ({ args: [path.join(bundle.folder, "example.exe")] }),
        reader: {
          // No format can have this name.
          file: "_reader.rs",
          build: ({ sources }) => [
            {
              args: [...linking, "reader.exe", "_reader.rs"],
              seconds: limits.toolSeconds + 10 * sources.length,
            },
          ],
          run: ({ folder }) => ({ args: [path.join(folder, "reader.exe")] }),
        },
      };
    },
  },
};
