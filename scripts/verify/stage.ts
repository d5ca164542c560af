import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { generate } from "../targets/generate.js";
import { precompile } from "../compiler/precompile.js";
import { programFiles } from "../content/parser-package.js";
import { filesOf, renderGuide } from "../content/usage/guide.js";
import { viewOf } from "../content/usage/view.js";
import type { Precompiled } from "../compiler/bridge/parsed.js";
import { examplesOf } from "../inspect/example/index.js";
import { needsOf } from "../inspect/needs.js";
import { loadProgram } from "../inspect/node/load.js";
import { readSample } from "../inspect/node/samples.js";
import { scriptOf } from "../inspect/node/script.js";
import { expectationOf, type Expectation } from "./values/expected.js";
import { readerTypes } from "./values/view.js";
import { isError, type Problem } from "../model/problem.js";
import type { SpecUnit } from "../spec/collection.js";
import { targetById } from "../targets/index.js";
import { sourceHash } from "./store.js";
import type { Bundle } from "../targets/toolchain.js";

export interface StageInput {
  unit: SpecUnit;
  targets: { id: string; folder: string }[];
  repairs: boolean;
  samples: { name: string; path: string }[];
  /** A folder for generated examples, where they are wanted. */
  examples?: string | undefined;
}

/** A file that a format's parsers are run on. */
export interface Trial {
  name: string;
  path: string;
  isGenerated?: true;
  /** Undefined where `dump` cannot tell what the file means. */
  expected: Expectation | undefined;
}

export interface Staged {
  bundles: Bundle[];
  trials: Trial[];
  problems: Problem[];
}

/** Generates one format's parsers, and writes each with its examples to its folder. It runs in a worker. */
export function stage({ unit, targets, repairs, samples, examples }: StageInput): Staged {
  const { compiled, problems } = precompile(unit);
  if (!compiled) return { bundles: [], trials: [], problems: problems.filter(isError) };
  const bundles = targets.flatMap(({ id, folder }) => {
    const target = targetById(id);
    const { parser } = generate(compiled, target, { repairs });
    if (!parser || parser.obstacles) return [];
    const input = { formats: compiled.formats, target, parser, repairs };
    const view = viewOf(input);
    const usage = renderGuide(view);
    for (const { name, text } of programFiles(input, usage)) {
      mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      const header = !repairs && view.files.includes(name) ? target.missingHeader : undefined;
      writeFileSync(path.join(folder, name), header ? `${header}\n${text}` : text);
    }
    const programs = filesOf({
      ...usage,
      sections: usage.sections.filter((section) => section.id !== "runtime"),
    });
    return {
      format: view.id,
      target: id,
      hash: sourceHash(target, parser),
      folder,
      example: programs[0]?.name ?? "",
      sources: [...view.files, ...programs.map(({ name }) => name)],
      parserFiles: view.files,
      manifests: filesOf(usage).flatMap(({ name }) =>
        programs.some((each) => each.name === name) ? [] : name,
      ),
      ...readerTypes(compiled, parser),
      needsUserCode: view.needsUserCode,
      takesParams: view.params.length > 0,
    };
  });
  return { bundles, trials: trialsOf(compiled, samples, examples), problems: [] };
}

function trialsOf(
  compiled: Precompiled,
  samples: StageInput["samples"],
  folder: string | undefined,
): Trial[] {
  // Without the user's code or params, `dump` does not give what a parser would.
  const isWhole =
    needsOf(compiled.formats).gaps.length === 0 && compiled.formats[0].types[0]?.params.length === 0;
  const source = (samples.length > 0 || folder) && isWhole ? scriptOf(compiled).source : undefined;
  const program = source === undefined ? undefined : loadProgram(source);
  const files = program && folder ? examplesOf(compiled, { program }).files : [];
  const generated = files.map((bytes, index) => {
    const file = path.join(folder ?? "", `${index + 1}.bin`);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, bytes);
    return { name: `generated example ${index + 1}`, path: file, isGenerated: true as const };
  });
  return [...samples.map(({ name, path }) => ({ name, path })), ...generated].map((file) => ({
    ...file,
    expected: program && expectationOf(readSample(program, readFileSync(file.path))),
  }));
}
