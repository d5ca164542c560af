import { precompile } from "../../compiler/precompile.js";
import { isError, type Problem } from "../../model/problem.js";
import type { SpecUnit } from "../../spec/collection.js";
import { exampleExtension, examplesOf, type ExampleOptions, type Examples } from "../example/index.js";
import { needsOf } from "../needs.js";

export interface Invented {
  errors: Problem[];
  /** Absent where the spec has an error. */
  examples?: Examples & { names: string[]; gaps: string[] };
}

/** Compiles a spec and invents its examples, in a worker. */
export function inventExamples({ unit, ...options }: ExampleOptions & { unit: SpecUnit }): Invented {
  const { problems, compiled } = precompile(unit);
  if (!compiled) return { errors: problems.filter(isError) };
  const [format] = compiled.formats;
  const examples = examplesOf(compiled, options);
  const extension = exampleExtension(format);
  const digits = Math.max(String(examples.files.length).length, 2);
  const names = examples.files.map(
    (_, index) => `${format.id}-${String(index + 1).padStart(digits, "0")}.${extension}`,
  );
  return { errors: [], examples: { ...examples, names, gaps: needsOf(compiled.formats).gaps } };
}
