import { writeFileSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { makeFolder } from "../disk.js";
import type * as tasks from "../targets/task.js";
import { settingsForSpec } from "../config/named-specs.js";
import { allFiles } from "../model/parser.js";
import { isNamingAdvice } from "../model/problem.js";
import type { SpecUnit } from "../spec/collection.js";
import { targetById, targetIds } from "../targets/index.js";
import { givenFlags, readsSpecs, repairsOption } from "./options.js";
import { note, noteProblems } from "./terminal.js";
import { printable } from "../text.js";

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
  const { problems, parser } = await compileLimited(loadUnit(file, settings), target.id, settings.repairs);
  noteProblems(
    problems.filter((problem) => !isNamingAdvice(problem)),
    settings.dir,
  );
  if (!parser) {
    process.exitCode = 1;
    return;
  }
  makeFolder(options.out);
  for (const { name, text } of allFiles(parser)) {
    writeFileSync(path.join(options.out, name), text);
    console.log(printable(path.join(options.out, name)));
  }
  for (const repair of parser.repairs) note(`repaired ${repair.format}: ${printable(repair.message)}`);
  if (parser.obstacles)
    note(`warning: this code is not a working parser, as the spec uses ${parser.obstacles.join("; ")}`);
}

/** Compiles in a worker, under the time and memory limits for untrusted specs. */
async function compileLimited(unit: SpecUnit, target: string, repairs: boolean): Promise<tasks.Compiled> {
  const { createPool, TaskLost } = await import("../workers/pool.js");
  const pool = createPool<typeof tasks>(new URL("../targets/task.js", import.meta.url), { jobs: 1 });
  try {
    return await pool.run("compileUnit", { unit, target, repairs });
  } catch (error) {
    if (!(error instanceof TaskLost)) throw error;
    return { problems: [error.toProblem(unit[0].file)] };
  } finally {
    await pool.close();
  }
}
