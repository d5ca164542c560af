import type { Parser } from "../model/parser.js";
import type { Problem } from "../model/problem.js";
import type { SpecUnit } from "../spec/collection.js";
import { targetById } from "./index.js";
import { generate } from "./generate.js";
import { precompile } from "../compiler/precompile.js";

export interface Compiled {
  problems: Problem[];
  /** Missing where there is an error. */
  parser?: Parser;
}

/** A worker's task: one spec's parser for one target. As nothing else is asked for, its failure is an error. */
export function compileUnit(job: { unit: SpecUnit; target: string; repairs: boolean }): Compiled {
  const { problems, compiled } = precompile(job.unit);
  if (!compiled) return { problems };
  const { parser, problem } = generate(compiled, targetById(job.target), job);
  return parser ? { problems, parser } : { problems: [...problems, { ...problem, severity: "error" }] };
}
