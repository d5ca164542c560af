import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { generate } from "../targets/generate.js";
import { precompile } from "../compiler/precompile.js";
import { programFiles } from "../content/parser-package.js";
import { filesOf, renderGuide } from "../content/usage/guide.js";
import { viewOf } from "../content/usage/view.js";
import { isError, type Problem } from "../model/problem.js";
import type { SpecUnit } from "../spec/collection.js";
import { targetById } from "../targets/index.js";
import { sourceHash } from "./store.js";
import type { Bundle } from "../targets/toolchain.js";

export interface StageInput {
  unit: SpecUnit;
  targets: { id: string; folder: string }[];
  repairs: boolean;
}

/** Generates one format's parsers, and writes each with its examples to its folder. It runs in a worker. */
export function stage({ unit, targets, repairs }: StageInput): { bundles: Bundle[]; problems: Problem[] } {
  const { compiled, problems } = precompile(unit);
  if (!compiled) return { bundles: [], problems: problems.filter(isError) };
  const bundles = targets.flatMap(({ id, folder }) => {
    const target = targetById(id);
    const { parser } = generate(compiled, target, { repairs });
    if (!parser) return [];
    const input = { formats: compiled.formats, target, parser, repairs };
    const view = viewOf(input);
    const usage = renderGuide(view);
    for (const { name, text } of programFiles(input, usage)) {
      mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      writeFileSync(path.join(folder, name), text);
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
      needsUserCode: view.needsUserCode,
      takesParams: view.params.length > 0,
    };
  });
  return { bundles, problems: [] };
}
