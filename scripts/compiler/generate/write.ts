import type { Format } from "../../model/format.js";
import type { SourceFile } from "../../model/parser.js";
import type { Target } from "../../model/target.js";
import type { ParsedSpec } from "../bridge/parsed.js";
import { call, get, singleton, toArray, type Scala } from "../bridge/scala.js";
import { languageCompiler, runtimeConfig } from "../bridge/settings.js";

/** Maps over a spec and its imports, and remembers which one it is at, should the compiler throw. */
export type EachSpec = <T>(work: (spec: ParsedSpec, format: Format) => T) => T[];

/** Has the compiler write one spec's own files. */
export function writeSpec(classSpecs: Scala, { classSpec }: ParsedSpec, { compiler }: Target): SourceFile[] {
  const [language, config] = [languageCompiler(compiler.language), runtimeConfig(compiler)];
  const result = call(singleton("Main"), "compile", classSpecs, classSpec, language, config);
  return toArray(get(result, "files")).map((file) => ({
    // Go and Java put the folder of their package, which is empty, in front.
    name: get<string>(file, "fileName").replace(/^\//, ""),
    text: get<string>(file, "contents"),
  }));
}
