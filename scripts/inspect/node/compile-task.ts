import { precompile } from "../../compiler/precompile.js";
import type { ParamInput } from "../../model/inspection.js";
import type { Problem } from "../../model/problem.js";
import type { SpecUnit } from "../../spec/collection.js";
import { needsOf } from "../needs.js";
import { paramInputs } from "../params.js";
import { scriptOf, type Script } from "./script.js";

export interface CompiledForDump {
  problems: Problem[];
  /** Absent where the spec has an error. */
  script?: Script & { params: ParamInput[]; gaps: string[] };
}

/** Compiles a spec for `dump`, in a worker. */
export function compileForDump(unit: SpecUnit): CompiledForDump {
  const { problems, compiled } = precompile(unit);
  if (!compiled) return { problems };
  const { formats } = compiled;
  return {
    problems,
    script: { ...scriptOf(compiled), params: paramInputs(formats), gaps: needsOf(formats).gaps },
  };
}
