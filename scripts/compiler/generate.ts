import type { Format } from "../model/format.js";
import type { Parser, Repair, SourceFile } from "../model/parser.js";
import type { Problem } from "../model/problem.js";
import { spellMarks } from "../targets/marks.js";
import { keyOf } from "../targets/sites.js";
import type { Target } from "../targets/target.js";
import { explainFailure } from "./failure.js";
import { parserNames } from "./names.js";
import type { ParsedSpec, Precompiled } from "./precompile.js";
import { refuseForeignCode } from "./repairs/foreign.js";
import { installMends } from "./repairs/index.js";
import { describeRename, planRenames } from "./repairs/plan.js";
import { withMarks, type Marks } from "./repairs/rename.js";
import { withMends } from "./repairs/session.js";
import { call, get, singleton, toArray, type Scala } from "./scala.js";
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
  let current = compiled.specs[0];
  const eachSpec: EachSpec = (work) =>
    compiled.specs.map((spec, index) => work((current = spec), compiled.formats[index] as Format));
  const write: Write = (classSpecs, { classSpec }) =>
    toArray(get(call(singleton("Main"), "compile", classSpecs, classSpec, language, config), "files")).map(
      (file) => ({
        // Go and Java put the folder of their package, which is empty, in front.
        name: get<string>(file, "fileName").replace(/^\//, ""),
        text: get<string>(file, "contents"),
      }),
    );
  try {
    const { outputs, marks } = options.repairs
      ? writeRepaired(compiled, target, eachSpec, write)
      : {
          outputs: eachSpec((spec) => ({
            format: spec.id,
            files: write(compiled.classSpecs, spec),
            repairs: [],
          })),
          marks: new Map(),
        };
    const [own, ...imports] = outputs.map(({ format, files }) => ({ format, files }));
    const repairs = outputs.flatMap((output): Repair[] => output.repairs);
    return {
      parser: {
        files: own?.files ?? [],
        imports,
        repairs,
        names: parserNames(compiled.formats, target, marks),
      },
    };
  } catch (error) {
    return { problem: explainFailure(error, compiled, current, target) };
  }
}

type EachSpec = <T>(work: (spec: ParsedSpec, format: Format) => T) => T[];
type Write = (classSpecs: Scala, spec: ParsedSpec) => SourceFile[];

function writeRepaired(compiled: Precompiled, target: Target, eachSpec: EachSpec, write: Write) {
  installMends();
  const mended = (classSpecs: Scala, spec: ParsedSpec) => withMends(target, () => write(classSpecs, spec));
  const renames = new Map(
    eachSpec((spec, format) => {
      refuseForeignCode(format, target);
      const probe = (marks: Marks) =>
        withMarks(compiled, marks, (classSpecs) =>
          mended(classSpecs, spec)
            .result.map(({ text }) => text)
            .join("\n"),
        );
      return [spec, planRenames(format, target, probe)] as const;
    }),
  );
  const marks: Marks = new Map([...renames.values()].flat().map((rename) => [keyOf(rename), rename.mark]));
  const spelled = (text: string) => (marks.size > 0 ? spellMarks(text, target.naming) : text);
  const outputs = withMarks(compiled, marks, (classSpecs) =>
    eachSpec((spec) => {
      const { result, notes } = mended(classSpecs, spec);
      const renamed = renames.get(spec)?.map((rename) => describeRename(rename, target)) ?? [];
      return {
        format: spec.id,
        files: result.map(({ name, text }) => ({ name: spelled(name), text: spelled(text) })),
        repairs: [...renamed, ...notes].map((note) => ({ format: spec.id, ...note })),
      };
    }),
  );
  return { outputs, marks };
}
