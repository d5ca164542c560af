import { globSync } from "tinyglobby";
import { searchPath, type Batch, type Toolchain } from "../toolchain.js";
import { findSdk, programPath, restoredRuntime, sdkRunner } from "./sdk.js";

const READER = "ksy-reader.cs";
const errorLine = /^.*\berror CS\d+.*|^(?:Unhandled exception\. )?[\w.]+(?:Exception|Error): .*/m;

const monoRuntime = () =>
  searchPath("MONO_PATH").flatMap((cwd) => globSync("Kaitai*.dll", { cwd, absolute: true }))[0];

const mono: Toolchain = {
  name: "Mono",
  version: ["mcs", "--version"],
  // One file at a time: even a parse finds the class that two bundles both import.
  syntax: { each: ({ sources }) => [{ args: ["mcs", "--parse", "-warn:0", ...sources] }] },
  errorLine,
  runtime: {
    hint: "add the folder of Kaitai.Struct.Runtime.dll to MONO_PATH",
    async find() {
      const library = monoRuntime();
      if (!library) return undefined;
      const build = ({ sources }: Batch) => [
        { args: ["mcs", "-warn:0", `-reference:${library}`, "-out:example.exe", ...sources] },
      ];
      const run = () => ({ args: ["mono", "example.exe"] });
      return { compile: { each: build }, example: run, reader: { file: READER, build, run } };
    },
  },
};

const sdk: Toolchain = {
  name: ".NET SDK",
  version: ["dotnet", "--version"],
  errorLine,
  runtime: {
    hint: "run `dotnet restore` in a C# download, or add the folder of Kaitai.Struct.Runtime.dll to MONO_PATH",
    async find({ folder }) {
      const library = restoredRuntime() ?? monoRuntime();
      return library ? sdkRunner(folder, library, READER) : undefined;
    },
  },
};

/** Mono is the quicker, so it is taken unless only the SDK is installed or only the SDK has the runtime. */
export const toolchain: Toolchain =
  findSdk() && (!programPath("mcs") || (!monoRuntime() && restoredRuntime())) ? sdk : mono;
