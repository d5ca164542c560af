import { copyFileSync, existsSync, realpathSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { globSync } from "tinyglobby";
import { searchPath, type Batch, type Runner } from "../toolchain.js";

const newest = (pattern: string, cwd: string) =>
  globSync(pattern, { cwd, absolute: true })
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .at(-1);

/** The real file of a program on PATH. */
export function programPath(name: string): string | undefined {
  const endings = process.platform === "win32" ? [".exe", ".bat"] : [""];
  const file = searchPath("PATH")
    .flatMap((folder) => endings.map((ending) => path.join(folder, name + ending)))
    .find(existsSync);
  return file && realpathSync(file);
}

/** The runtime, where `dotnet restore` has put it. */
export const restoredRuntime = (): string | undefined =>
  newest(
    "kaitaistruct.runtime.csharp/0.11*/lib/netstandard2.0/*.dll",
    process.env.NUGET_PACKAGES ?? path.join(homedir(), ".nuget", "packages"),
  );

/** The SDK's compiler and reference assemblies. Calling it directly takes a fraction of `dotnet build`'s time. */
export function findSdk(): { compiler: string; references: string } | undefined {
  const program = programPath("dotnet");
  for (const root of [process.env.DOTNET_ROOT ?? [], program ? path.dirname(program) : []].flat()) {
    const compiler = newest("sdk/*/Roslyn/bincore/csc.dll", root);
    const core = newest("packs/Microsoft.NETCore.App.Ref/*/ref/*/System.Runtime.dll", root);
    if (program && compiler && core) return { compiler, references: path.dirname(core) };
  }
  return undefined;
}

/** Builds programs into `folder`, where each finds the runtime beside itself. */
export function sdkRunner(folder: string, library: string, reader: string): Runner | undefined {
  const sdk = findSdk();
  if (!sdk) return undefined;
  const [options, settings] = [path.join(folder, "csc.rsp"), path.join(folder, "runtimeconfig.json")];
  const references = [library, ...globSync("*.dll", { cwd: sdk.references, absolute: true })];
  writeFileSync(options, references.map((file) => `-reference:"${file}"\n`).join(""));
  const framework = { name: "Microsoft.NETCore.App", version: `${path.basename(sdk.references).slice(3)}.0` };
  writeFileSync(settings, JSON.stringify({ runtimeOptions: { framework, rollForward: "Major" } }));
  copyFileSync(library, path.join(folder, path.basename(library)));
  const programOf = (source: string) => path.join(folder, `${path.basename(source)}.dll`);
  const build = ({ folder, sources }: Batch) => [
    {
      args: [
        "dotnet",
        sdk.compiler,
        "-nologo",
        "-warn:0",
        "-define:NETCOREAPP",
        `@${options}`,
        `-out:${programOf(folder)}`,
        ...sources,
      ],
    },
  ];
  const run = ({ folder }: Batch) => ({
    args: ["dotnet", "exec", "--runtimeconfig", settings, programOf(folder)],
  });
  return { compile: { each: build }, example: run, reader: { file: reader, build, run } };
}
