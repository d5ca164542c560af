import { Option, type Command } from "commander";
import type { Report } from "../review/check/run.js";
import { count } from "../text.js";
import {
  givenFlags,
  jobsOption,
  readsSpecs,
  repairsOption,
  samplesOption,
  targetsOption,
} from "./options.js";
import { note } from "./terminal.js";
import { printable } from "../text.js";

const FORMATS = ["text", "json", "github", "gitlab", "sarif"] as const;
/** A run shorter than this shows no progress. */
const QUIET_MS = 3000;

interface Options {
  format: (typeof FORMATS)[number];
  against?: string;
  fix?: boolean;
}

export function addCheck(program: Command): void {
  readsSpecs(program.command("check"))
    .description("report the errors, likely mistakes and style of specs")
    .argument("[dir-or-spec...]", "folders and .ksy files (default: the project's specs)")
    .addOption(new Option("--format <format>", "how to write the report").choices(FORMATS).default("text"))
    .option("--against <ref-or-dir>", "report only the problems that this git ref or folder does not have")
    .option("--strict", "show style findings, and fail on them and on warnings too")
    .option("--fix", "put keys in order, and correct the names of encodings and unquoted versions")
    .addOption(samplesOption())
    .addOption(targetsOption())
    .addOption(repairsOption())
    .addOption(jobsOption())
    .action(run);
}

async function run(inputs: string[], { format, against, fix }: Options, command: Command): Promise<void> {
  const { runCheck } = await import("../review/check/run.js");
  const { createProgress } = await import("./progress.js");
  const progress = createProgress();
  const started = Date.now();
  const onProgress = (done: number, total: number) => {
    if (done < total && Date.now() - started > QUIET_MS) progress.report("Checking", done, total);
  };
  const flags = givenFlags(command);
  const report = await runCheck(inputs, { flags, against, fix, onProgress }).finally(progress.stop);
  process.stdout.write(await render(report, format, command.parent?.version()));
  if (fix) {
    const { fixOf } = await import("../review/check/fix/index.js");
    const left = report.findings.filter(fixOf).length;
    const rest =
      left > 0 ? ` Left for you, as the layout allows no safe edit: ${count(left, "finding")}.` : "";
    note(`Fixed ${count(report.fixed.length, "spec")}.${rest}`);
  }
  note(summarise(report));
  if (report.hasFailed) process.exitCode = 1;
}

async function render(report: Report, format: Options["format"], version: string | undefined) {
  switch (format) {
    case "json":
      return (await import("../review/check/reports/json.js")).jsonReport(report);
    case "github":
      return (await import("../review/check/reports/github.js")).githubReport(report);
    case "gitlab":
      return (await import("../review/check/reports/gitlab.js")).gitlabReport(report);
    case "sarif":
      return (await import("../review/check/reports/sarif.js")).sarifReport(report, { version });
    case "text": {
      const isColored = process.stdout.isTTY && !process.env.NO_COLOR;
      return (await import("../review/check/reports/text.js")).textReport(report, { isColored });
    }
  }
}

function summarise({ findings, specCount, against }: Report): string {
  const tally = Object.entries({ error: "error", warning: "warning", style: "style finding" })
    .map(([severity, noun]) => ({
      noun,
      found: findings.filter((each) => each.severity === severity).length,
    }))
    .filter(({ found }) => found > 0)
    .map(({ noun, found }) => count(found, noun));
  const since = against === undefined ? "" : ` new since ${printable(against)}`;
  return `${count(specCount, "spec")}: ${tally.join(", ") || (since ? "nothing" : "no problems")}${since}`;
}
