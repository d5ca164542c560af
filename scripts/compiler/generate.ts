import type { Parser, SourceFile } from "../model/parser.js";
import type { Problem } from "../model/problem.js";
import { GO_PACKAGE } from "../targets/go.js";
import type { Target } from "../targets/target.js";
import { explainFailure } from "./failure.js";
import { parserNames } from "./names.js";
import type { ParsedSpec, Precompiled } from "./precompile.js";
import { call, get, singleton, toArray } from "./scala.js";
import { languageCompiler, runtimeConfig } from "./settings.js";

export interface GenerateOptions {
  /** False gives the official compiler's bytes. */
  repairs: boolean;
}

/** A parser, or the warning that says why the compiler cannot produce it. */
export type Generated = { parser: Parser; problem?: undefined } | { parser?: undefined; problem: Problem };

/** Generates one target's code for a spec and all that it imports. */
export function generate(compiled: Precompiled, target: Target, options: GenerateOptions): Generated {
  const language = languageCompiler(target.compiler.language);
  const config = runtimeConfig(target.compiler);
  const [main, ...imported] = compiled.specs;
  let current = main;
  const withPackage = (text: string) =>
    options.repairs && target.id === "go" ? text.replace("\n\n", `\n\npackage ${GO_PACKAGE}\n\n`) : text;
  const filesOf = (spec: ParsedSpec): SourceFile[] => {
    current = spec;
    const result = call(singleton("Main"), "compile", compiled.classSpecs, spec.classSpec, language, config);
    return toArray(get(result, "files")).map((file) => ({
      name: get<string>(file, "fileName"),
      text: withPackage(get<string>(file, "contents")),
    }));
  };
  let files: SourceFile[] | undefined;
  try {
    files = filesOf(main);
    const imports = imported.map((spec) => ({ format: spec.id, files: filesOf(spec) }));
    const names = parserNames(compiled.formats, target);
    return { parser: { files, imports, repairs: [], names } };
  } catch (error) {
    return { problem: explainFailure(error, compiled, current, target) };
  }
}
