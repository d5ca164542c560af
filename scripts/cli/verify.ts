import { Option, type Command } from "commander";
import { loadSettings } from "../config/settings.js";
import { LEVELS, type Level } from "../model/verification.js";
import type { VerifyReport } from "../verify/index.js";
import { failureLines, tableLines } from "../verify/table.js";
import {
  cacheDirOption,
  examplesOption,
  givenFlags,
  jobsOption,
  readsSpecs,
  repairsOption,
  samplesOption,
  targetsOption,
} from "./options.js";
import { note, noteProblems } from "./terminal.js";
import { printable } from "../text.js";

interface Options {
  level: Level;
  format: "text" | "json";
  trustSpecs?: boolean;
}

const RUNS_UNREPAIRED = "warning: running unrepaired parsers, in which a spec's text can be code";
const SKIPS_UNREPAIRED =
  "repairs are off, so a spec's text can be code: checking syntax only (--trust-specs also compiles and runs)";

export function addVerify(program: Command): void {
  readsSpecs(program.command("verify"))
    .description(
      "run the parsers through the toolchains that are installed; the next build shows the results",
    )
    .argument("[dir]", "the folder of specs (default: formats)")
    .addOption(targetsOption())
    .addOption(samplesOption())
    .addOption(examplesOption())
    .addOption(new Option("--level <level>", "the strongest check to run").choices(LEVELS).default("samples"))
    .addOption(
      new Option("--format <format>", "how to print the results").choices(["text", "json"]).default("text"),
    )
    .addOption(repairsOption())
    .option("--trust-specs", "compile and run even unrepaired parsers, in which a spec's text can be code")
    .addOption(cacheDirOption())
    .addOption(jobsOption())
    .action(run);
}

async function run(dir: string | undefined, options: Options, command: Command): Promise<void> {
  const settings = await loadSettings(dir, givenFlags(command));
  const { verify } = await import("../verify/index.js");
  const { createProgress } = await import("./progress.js");
  // The config may turn repairs off, and a pull request may edit it; only the command line can grant trust.
  const mayRunCode = settings.repairs || options.trustSpecs === true;
  if (!settings.repairs) note(mayRunCode ? RUNS_UNREPAIRED : SKIPS_UNREPAIRED);
  if (options.level === "samples" && settings.samples === undefined && !settings.examples)
    note("no samples are named and generated examples are off, so no parser reads a file (see --samples)");

  const progress = createProgress();
  const interruption = new AbortController();
  const interrupt = () => interruption.abort();
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    const report = await verify(settings, {
      level: options.level,
      mayRunCode,
      progress: progress.report,
      signal: interruption.signal,
    });
    progress.stop();
    print(report, options.format, settings.dir);
  } catch (error) {
    progress.stop();
    if (!interruption.signal.aborted) throw error;
    note("interrupted; the results of the finished targets are stored");
    process.exitCode = 130;
  }
}

function print(report: VerifyReport, format: Options["format"], dir: string): void {
  const failures = failureLines(report.targets);
  noteProblems(report.problems, dir);
  for (const { target, missing } of report.targets) if (missing) note(`${target}: ${missing}`);
  if (format === "json") console.log(JSON.stringify({ schemaVersion: 1, ...report }, null, 2));
  else
    console.log(
      [...failures, ...(failures.length > 0 ? [""] : []), ...tableLines(report.targets)]
        .map(printable)
        .join("\n"),
    );
  if (failures.length + report.problems.length > 0) process.exitCode = 1;
}
