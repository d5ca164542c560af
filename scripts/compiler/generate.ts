import type { Format } from "../model/format.js";
import type { Parser } from "../model/parser.js";
import type { Problem } from "../model/problem.js";
import type { Target } from "../targets/target.js";
import { explainFailure } from "./failure.js";
import { parserNames } from "./names.js";
import type { Precompiled } from "./precompile.js";
import { writeRepaired, type Written } from "./repairs/generate.js";
import { writeSpec, type EachSpec } from "./write.js";

export interface GenerateOptions {
  /** False gives the official compiler's bytes. */
  repairs: boolean;
}

/** A parser, or the warning that says why the compiler cannot produce it. */
export type Generated = { parser: Parser; problem?: undefined } | { parser?: undefined; problem: Problem };

/** Generates one target's code for a spec and all that it imports. */
export function generate(compiled: Precompiled, target: Target, options: GenerateOptions): Generated {
  let current = compiled.specs[0];
  const eachSpec: EachSpec = (work) =>
    compiled.specs.map((spec, index) => work((current = spec), compiled.formats[index] as Format));
  let written: Written;
  try {
    written = options.repairs
      ? writeRepaired(compiled, target, eachSpec)
      : {
          files: eachSpec((spec) => writeSpec(compiled.classSpecs, spec, target)),
          repairs: [],
          marks: new Map(),
        };
  } catch (error) {
    return { problem: explainFailure(error, compiled, current, target) };
  }
  const { files, repairs, marks } = written;
  const imports = compiled.specs.map(({ id }, index) => ({ format: id, files: files[index] ?? [] })).slice(1);
  return {
    parser: { files: files[0] ?? [], imports, repairs, names: parserNames(compiled.formats, target, marks) },
  };
}
