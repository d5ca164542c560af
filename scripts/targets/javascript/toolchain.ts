import { createRequire } from "node:module";
import path from "node:path";
import { driver, type Toolchain } from "../toolchain.js";

export const toolchain: Toolchain = {
  name: "Node.js",
  version: [process.execPath, "--version"],
  syntax: { batch: (files) => ({ args: [process.execPath, driver("javascript/syntax.cjs"), ...files] }) },
  errorLine: /^\w*Error\b.*/m,
  allowances: { integers: "nearest" },
  runtime: {
    hint: "reinstall ksy-gallery, which depends on it",
    async find() {
      const runtime = path.dirname(createRequire(import.meta.url).resolve("kaitai-struct"));
      const env = { NODE_PATH: [path.dirname(runtime), "."].join(path.delimiter) };
      const run = (file: string) => ({ args: [process.execPath, file], env });
      return {
        example: ({ example }) => run(example),
        reader: { file: "ksy-reader.js", run: () => run("ksy-reader.js") },
      };
    },
  },
};
