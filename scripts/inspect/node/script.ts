import { generate } from "../../compiler/generate.js";
import type { Precompiled } from "../../compiler/precompile.js";
import { finishTraced, withTracing } from "../../compiler/tracing.js";
import { allFiles } from "../../model/parser.js";
import { javascript } from "../../targets/javascript.js";
import { needsOf } from "../needs.js";
import { schemaOf } from "./schema.js";

/** A JavaScript expression that gives a `Program`, or a sentence on why the format cannot be run. */
export type Script = { source: string; obstacle?: undefined } | { source?: undefined; obstacle: string };

const DEBUG_JAVASCRIPT = { ...javascript, compiler: { ...javascript.compiler, debug: true } };

/** Compiles a format and its imports for the engine. */
export function scriptOf(compiled: Precompiled): Script {
  const { blocker } = needsOf(compiled.formats);
  if (blocker) return { obstacle: blocker };
  // This code is run, so it is repaired whatever the settings say: unrepaired, a spec's text can become code.
  const { parser, problem } = withTracing(() => generate(compiled, DEBUG_JAVASCRIPT, { repairs: true }));
  if (!parser) return { obstacle: `This format has no JavaScript parser: ${problem.message}` };
  const modules = allFiles(parser).map(({ name, text }) => {
    const module = JSON.stringify(name.replace(/\.js$/, ""));
    return `[${module}, function (define, $trace, $int) {\n${finishTraced(text)}\n}]`;
  });
  const schema = JSON.stringify(schemaOf(compiled.formats, parser.names));
  return { source: `{ schema: ${schema},\nmodules: [${modules.join(",\n")}] }` };
}
