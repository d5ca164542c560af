import { globSync } from "tinyglobby";
import { searchPath, type Toolchain } from "../toolchain.js";

export const toolchain: Toolchain = {
  name: "Mono",
  version: ["mcs", "--version"],
  // One file at a time: even a parse finds the class that two bundles both import.
  syntax: { each: ({ sources }) => [{ args: ["mcs", "--parse", "-warn:0", ...sources] }] },
  errorLine: /^.*\berror CS\d+.*|^[\w.]+(?:Exception|Error): .*/m,
  runtime: {
    hint: "add the folder of Kaitai.Struct.Runtime.dll to MONO_PATH",
    async find() {
      const [library] = searchPath("MONO_PATH").flatMap((cwd) =>
        globSync("Kaitai*.dll", { cwd, absolute: true }),
      );
      if (!library) return undefined;
      const mcs = ["mcs", "-warn:0", `-reference:${library}`, "-out:example.exe"];
      return {
        compile: { each: ({ sources }) => [{ args: [...mcs, ...sources] }] },
        example: () => ({ args: ["mono", "example.exe"] }),
      };
    },
  },
};
