import { precompile } from "../../compiler/precompile.js";
import type { Problem } from "../../model/problem.js";
import type { SpecUnit } from "../../spec/collection.js";
import { scriptOf, type Script } from "./script.js";

/** Compiles a spec for `dump`, in a worker. There is no script where the spec has an error. */
export function compileForDump(unit: SpecUnit): { problems: Problem[]; script?: Script } {
  const { problems, compiled } = precompile(unit);
  return { problems, ...(compiled && { script: scriptOf(compiled) }) };
}
