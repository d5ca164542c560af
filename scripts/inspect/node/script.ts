import { generateParser } from "../../compiler/generate/parser.js";
import type { Precompiled } from "../../compiler/bridge/parsed.js";
import { tracing } from "../../targets/javascript/tracing.js";
import { messageOf } from "../../errors.js";
import { allFiles } from "../../model/parser.js";
import { javascript } from "../../targets/javascript/language.js";
import { words } from "../../model/naming.js";
import type { Target } from "../../model/target.js";
import { needsOf } from "../needs.js";
import { link } from "../runtime/link.js";
import { Stream } from "../runtime/stream.js";
import { loadProgram } from "./load.js";
import { schemaOf } from "./schema.js";

/** A JavaScript expression that gives a `Program`, or a sentence on why the format cannot be run. */
export type Script = { source: string; obstacle?: undefined } | { source?: undefined; obstacle: string };

/** A module runs in strict mode, where these are keywords too. */
const STRICT_KEYWORDS = words(
  "arguments await eval implements interface let package private protected public static yield",
);

const { compiler, naming } = javascript;
const isKeyword = (name: string) => STRICT_KEYWORDS.has(name) || Boolean(naming.reserved?.param?.has(name));
const DEBUG_JAVASCRIPT: Target = {
  ...javascript,
  compiler: { ...compiler, debug: true },
  naming: {
    ...naming,
    reserved: { ...naming.reserved, param: { has: isKeyword } },
  },
};

/** Compiles a format and its imports for the engine. */
export function scriptOf(compiled: Precompiled): Script {
  const { blocker } = needsOf(compiled.formats);
  if (blocker) return { obstacle: blocker };
  // This code is run, so it is repaired whatever the settings say: unrepaired, a spec's text can become code.
  const { parser, problem } = generateParser(compiled, DEBUG_JAVASCRIPT, tracing, { repairs: true });
  if (!parser) return { obstacle: `This format has no JavaScript parser: ${problem.message}` };
  const modules = allFiles(parser).map(({ name, text }) => {
    const module = JSON.stringify(name.replace(/\.js$/, ""));
    return `[${module}, function (define, $trace, $int) {\n${text}\n}]`;
  });
  const schema = JSON.stringify(schemaOf(compiled.formats, parser.names));
  const source = `{ schema: ${schema},\nmodules: [${modules.join(",\n")}] }`;
  try {
    link(loadProgram(source), Stream, undefined);
    return { source };
  } catch (error) {
    return { obstacle: `The JavaScript parser of this format does not load: ${messageOf(error)}` };
  }
}
