import path from "node:path";
import { driver, type Toolchain } from "../toolchain.js";

const QUIET = ["--hints:off", "--warnings:off", "--colors:off", "--errorMax:1"];
/** Traces only slow the build. The checks on overflow, ranges and conversions stay. */
const QUICK = ["--opt:none", "--stackTrace:off", "--lineTrace:off", "--nimcache:cache"];
/** No spec's module has a capital. */
const READER = "ksyReader.nim";

export const toolchain: Toolchain = {
  name: "Nim",
  version: ["nim", "--version"],
  syntax: { batch: (files) => ({ args: ["nim", "e", ...QUIET, driver("nim/syntax.nims"), ...files] }) },
  errorLine: /^.*\bError: .*/m,
  allowances: { hasNoAbsent: true },
  runtime: {
    hint: "install it with nimble, or add its folder as a `path` to your nim.cfg",
    async find(shell) {
      const probe = { args: ["nim", "check", ...QUIET, "-"], input: "import kaitai_struct_nim_runtime\n" };
      if (!(await shell.run(probe)).isOk) return undefined;
      return {
        compile: { each: ({ example }) => [{ args: ["nim", "check", ...QUIET, example] }] },
        link: ({ example }) => ({
          args: ["nim", "c", ...QUIET, "--nimcache:cache", "--out:example.exe", example],
        }),
        example: ({ folder }) => ({ args: [path.join(folder, "example.exe")] }),
        reader: {
          file: READER,
          build: () => [{ args: ["nim", "c", ...QUIET, ...QUICK, "--out:reader.exe", READER] }],
          run: ({ folder }) => ({ args: [path.join(folder, "reader.exe")] }),
        },
      };
    },
  },
};
