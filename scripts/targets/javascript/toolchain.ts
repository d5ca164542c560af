import { createRequire } from "node:module";
import path from "node:path";
import { driver, type Toolchain } from "../toolchain.js";

export const toolchain: Toolchain = {
  name: "Node.js",
  version: [process.execPath, "--version"],
  syntax: { batch: (files) => ({ args: [process.execPath, driver("javascript/syntax.cjs"), ...files] }) },
  errorLine: /^\w*Error\b.*/m,
  runtime: {
    hint: "reinstall ksy-gallery, which depends on it",
    async find() {
      const runtime = path.dirname(createRequire(import.meta.url).resolve("kaitai-struct"));
      const env = { NODE_PATH: path.dirname(runtime) };
      return { example: ({ example }) => ({ args: [process.execPath, example], env }) };
    },
  },
};
