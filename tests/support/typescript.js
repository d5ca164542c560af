import { createRequire } from "node:module";
import path from "node:path";
import { buildSync } from "esbuild";
import { allFiles } from "../../scripts/model/parser.ts";
import { compilerOf } from "./parsers.js";
import { folderWith, projectRoot, run } from "./project.js";

const require = createRequire(import.meta.url);

/** The text of the TypeScript files of the spec `id` among `specs`, by name. */
export const sourcesOf = (specs, id) =>
  Object.fromEntries(allFiles(compilerOf(specs, id)("typescript")).map(({ name, text }) => [name, text]));

/** Loads a parser, and gives its exports together with those of the runtime. */
export function load(specs, id) {
  const sources = sourcesOf(specs, id);
  const index = [Object.keys(sources)[0], "ksy-runtime.ts"].map((name) => `export * from "./${name}";`);
  const absWorkingDir = folderWith({ ...sources, "ksy-index.ts": index.join("\n") });
  const options = { bundle: true, format: "cjs", target: "es2022", outfile: "parser.cjs" };
  buildSync({ absWorkingDir, entryPoints: ["ksy-index.ts"], ...options });
  return require(path.join(absWorkingDir, "parser.cjs"));
}

/** What `tsc --strict --erasableSyntaxOnly` says of some files, without the types of Node or a browser. */
export async function typeErrors(files) {
  const compilerOptions = { target: "es2020", module: "nodenext", lib: ["es2020"], types: [], noEmit: true };
  const cwd = folderWith({
    ...files,
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  const tsc = path.join(projectRoot, "node_modules/typescript/bin/tsc");
  const { stdout, stderr } = await run(process.execPath, [tsc, "--strict", "--erasableSyntaxOnly"], { cwd });
  return stdout + stderr;
}
