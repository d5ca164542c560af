import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { settingsForSpec } from "../config/named-specs.js";
import type * as tasks from "../inspect/node/example-task.js";
import { limits } from "../limits.js";
import { printable } from "../text.js";
import { givenFlags, paramOption, readsSpecs, wholeNumber } from "./options.js";
import { colors, note, noteProblems } from "./terminal.js";

interface Options {
  out: string;
  seed?: number;
  count?: number;
  param?: Map<string, string>;
}

export function addExample(program: Command): void {
  readsSpecs(program.command("example"))
    .description("write small files that a spec parses")
    .argument("<spec>", "a .ksy file")
    .option("-o, --out <dir>", "where to write the files", ".")
    .option(
      "--seed <n>",
      "the same seed gives the same bytes (default: 1)",
      wholeNumber(0, Number.MAX_SAFE_INTEGER),
    )
    .option("--count <n>", `how many files, at most (default: ${limits.examples})`, wholeNumber(1, 1000))
    .addOption(paramOption())
    .action(run);
}

async function run(
  file: string,
  { out, param = new Map(), ...options }: Options,
  command: Command,
): Promise<void> {
  const settings = await settingsForSpec(file, givenFlags(command));
  const { loadUnit } = await import("../spec/collection.js");
  const { createPool, TaskLost } = await import("../workers/pool.js");
  const { coverageLines } = await import("../inspect/example/report.js");
  const unit = loadUnit(file, settings);
  const seconds = limits.specSeconds + (options.count ?? 0);
  const pool = createPool<typeof tasks>(new URL("../inspect/node/example-task.js", import.meta.url), {
    jobs: 1,
    seconds,
  });
  const { errors, examples }: tasks.Invented = await pool
    .run("inventExamples", { ...options, unit, params: param })
    .catch((error: unknown) => {
      if (!(error instanceof TaskLost)) throw error;
      return { errors: [error.toProblem(unit[0].file)] };
    })
    .finally(() => pool.close());

  noteProblems(errors, settings.dir);
  if (examples?.obstacle) note(`${printable(file)}: ${colors.red("error")}: ${printable(examples.obstacle)}`);
  if (!examples || examples.obstacle) {
    process.exitCode = 1;
    return;
  }
  mkdirSync(out, { recursive: true });
  examples.names.forEach((name, index) => {
    writeFileSync(path.join(out, name), examples.files[index] ?? "");
    console.log(printable(path.join(out, name)));
  });
  const flags = examples.params.map(([id, text]) => `--param ${id}=${text}`);
  const lines = [
    ...coverageLines(examples),
    ...examples.gaps,
    ...(flags.length > 0 ? [`read them with: ${flags.join(" ")}`] : []),
  ];
  for (const line of lines) note(printable(line));
}
