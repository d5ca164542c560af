import type { Precompiled } from "../../compiler/bridge/parsed.js";
import { parseExpression } from "../../compiler/bridge/syntax.js";
import { limits } from "../../limits.js";
import type { Format } from "../../model/format.js";
import type { ParamInput } from "../../model/inspection.js";
import { argumentsFor } from "../node/arguments.js";
import { loadProgram } from "../node/load.js";
import { failuresOf, readSample } from "../node/samples.js";
import { scriptOf } from "../node/script.js";
import { paramInputs, plausibleParams } from "../params.js";
import type { Program } from "../program.js";
import { search, type Found } from "./search.js";
import { Subject } from "./subject.js";
import { constant, type Scalar } from "./terms.js";
import type { Value } from "./values.js";

export interface ExampleOptions {
  seed?: number;
  count?: number;
  /** The texts of top-level params, as `dump` takes them. Those left out get a plausible value. */
  params?: ReadonlyMap<string, string>;
  /** The paths of the only types that the files after the first should try to reach, again and again. */
  focus?: ReadonlySet<string>;
  /** The format's program, where the caller has it already. */
  program?: Program;
}

export interface Examples extends Pick<Found, "files" | "goals"> {
  /** The top-level params that the files must be read with. */
  params: [id: string, text: string][];
  /** Why there is no file: a sentence with code in backticks. */
  obstacle?: string;
}

/** Invents files that a format parses. The same options give the same bytes. */
export function examplesOf(compiled: Precompiled, options: ExampleOptions = {}): Examples {
  const { formats } = compiled;
  const { seed = 1, count = limits.examples } = options;
  const script = options.program ? undefined : scriptOf(compiled);
  if (script?.obstacle !== undefined) return { files: [], goals: [], params: [], obstacle: script.obstacle };
  const program = options.program ?? loadProgram(script?.source ?? "");
  const inputs = paramInputs(formats);
  const texts = new Map([...plausibleParams(formats), ...(options.params ?? [])]);
  const args = argumentsFor(inputs, texts, true);
  const { obstacle, ...found } = search(new Subject(formats, parseExpression), {
    seed,
    count,
    focus: options.focus,
    params: inputs.map((input, index) => valueOf(input, args[index])),
    check: (bytes) => failuresOf(readSample(program, bytes, { params: args, isStrict: true })).failures[0],
  });
  const where = obstacle?.field ? `\`${shortened(obstacle.field)}\`` : "the top-level type";
  return {
    ...found,
    params: [...texts],
    ...(obstacle && { obstacle: `No example was found, because of ${where}: ${obstacle.reason}.` }),
  };
}

/** An extension is the spec's own text, so only a plain one may name a file. */
export const exampleExtension = ({ extensions }: Format): string =>
  extensions.find((each) => /^\w[\w.-]{0,20}$/.test(each) && !/^ksy/i.test(each)) ?? "bin";

const shortened = (path: string) => (path.length > 120 ? `${path.slice(0, 60)}…${path.slice(-50)}` : path);

function valueOf(input: ParamInput, argument: unknown): Value {
  if (!Array.isArray(argument))
    return constant(input.kind === "int" ? BigInt(argument as number) : (argument as Scalar));
  const items = argument.map((item) => ({ value: valueOf(input, item), decision: undefined }));
  return { kind: "list", items, decision: undefined };
}
