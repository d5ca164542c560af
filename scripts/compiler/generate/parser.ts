import type { Format } from "../../model/format.js";
import type { Parser } from "../../model/parser.js";
import type { Problem } from "../../model/problem.js";
import type { Target } from "../../model/target.js";
import { explainFailure } from "../diagnostics/failure.js";
import { parserNames } from "./names/generated.js";
import type { Precompiled } from "../bridge/parsed.js";
import { writeRepaired, type Written } from "./repaired.js";
import type { Repairs } from "./session.js";
import { writeSpec, type EachSpec } from "./write.js";

export interface GenerateOptions {
  /** False gives the official compiler's bytes. */
  repairs: boolean;
}

/** A parser, or the warning that says why the compiler cannot produce it. */
export type Generated = { parser: Parser; problem?: undefined } | { parser?: undefined; problem: Problem };

/** Generates one target's code for a spec and all that it imports. */
export function generateParser(
  compiled: Precompiled,
  target: Target,
  own: Repairs,
  options: GenerateOptions,
): Generated {
  let current = compiled.specs[0];
  const eachSpec: EachSpec = (work) =>
    compiled.specs.map((spec, index) => work((current = spec), compiled.formats[index] as Format));
  const write = (): Written =>
    options.repairs
      ? writeRepaired(compiled, target, own, eachSpec)
      : {
          files: eachSpec((spec) => writeSpec(compiled.classSpecs, spec, target)),
          repairs: [],
          marks: new Map(),
        };
  let written: Written;
  try {
    written = write();
  } catch (error) {
    return {
      problem: explainFailure(error, { compiled, spec: current, target, failAgain: write }, own.limits),
    };
  }
  const { files, repairs, marks } = written;
  const imports = compiled.specs.map(({ id }, index) => ({ format: id, files: files[index] ?? [] })).slice(1);
  return {
    parser: { files: files[0] ?? [], imports, repairs, names: parserNames(compiled.formats, target, marks) },
  };
}
