import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { settingsForSpec } from "../config/named-specs.js";
import { allFiles } from "../model/parser.js";
import { isNamingAdvice } from "../model/problem.js";
import { targetById, targetIds } from "../targets/index.js";
import { givenFlags, readsSpecs, repairsOption } from "./options.js";
import { note, noteProblems, printable } from "./terminal.js";

export function addCompile(program: Command): void {
  readsSpecs(program.command("compile"))
    .description("write one spec's parser, with everything that it imports")
    .argument("<spec>", "a .ksy file")
    .requiredOption("-t, --target <target>", targetIds.join(", "))
    .option("-o, --out <dir>", "where to write the files", ".")
    .addOption(repairsOption())
    .action(run);
}

async function run(file: string, options: { target: string; out: string }, command: Command): Promise<void> {
  const target = targetById(options.target);
  const settings = await settingsForSpec(file, givenFlags(command));
  const { loadUnit } = await import("../spec/collection.js");
  const { precompile } = await import("../compiler/precompile.js");
  const { generate } = await import("../compiler/generate.js");

  const { problems, compiled } = precompile(loadUnit(file, settings));
  noteProblems(
    problems.filter((problem) => !isNamingAdvice(problem)),
    settings.dir,
  );
  const { parser, problem } = compiled ? generate(compiled, target, settings) : {};
  if (problem) noteProblems([{ ...problem, severity: "error" }], settings.dir);
  if (!parser) {
    process.exitCode = 1;
    return;
  }
  mkdirSync(options.out, { recursive: true });
  for (const { name, text } of allFiles(parser)) {
    writeFileSync(path.join(options.out, name), text);
    console.log(printable(path.join(options.out, name)));
  }
  for (const repair of parser.repairs) note(`repaired ${repair.format}: ${printable(repair.message)}`);
}
