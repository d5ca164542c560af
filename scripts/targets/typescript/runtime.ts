import { readFileSync } from "node:fs";
import path from "node:path";
import type { SourceFile } from "../../model/parser.js";
import { packageRoot } from "../../paths.js";
import { RUNTIME } from "./imports.js";

let file: SourceFile | undefined;
let exported: Set<string> | undefined;

/** The runtime, which comes with every parser. */
export function runtimeFile(): SourceFile {
  const name = `${RUNTIME}.ts`;
  return (file ??= {
    name,
    isRuntime: true,
    text: readFileSync(path.join(packageRoot, "templates/typescript", name), "utf8").replaceAll("\r", ""),
  });
}

export const runtimeExports = (): ReadonlySet<string> =>
  (exported ??= new Set(runtimeFile().text.match(/(?<=^export (?:function|const) )\w+/gm)));
