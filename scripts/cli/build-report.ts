import path from "node:path";
import type { BuildResult } from "../build/build.js";
import type { Settings } from "../config/settings.js";
import { isError, type Problem } from "../model/problem.js";
import { SITE_MARKER } from "../spec/site-marker.js";
import { count } from "../text.js";
import { colors, note, noteProblems } from "./terminal.js";
import { printable } from "../text.js";

const GITHUB_PAGES_BYTES = 1e9;
const WARNINGS_SHOWN = 10;

const megabytes = (bytes: number) => `${(bytes / 1e6).toLocaleString("en", { maximumFractionDigits: 1 })} MB`;

/** Prints every error and the first warnings. */
export function noteBuildProblems(problems: Problem[], dir: string): void {
  const errors = problems.filter(isError);
  const warnings = problems.filter((problem) => !isError(problem));
  noteProblems(warnings.slice(0, WARNINGS_SHOWN), dir);
  if (warnings.length > WARNINGS_SHOWN)
    note(`... and ${warnings.length - WARNINGS_SHOWN} more; the site lists them all at /-/problems/`);
  noteProblems(errors, dir);
}

/** "Built 12 formats (1 compiled) in 0.4 s: 0 errors, 1 warning." */
export function buildSummary({ formats, compiled, problems }: BuildResult, seconds: number): string {
  const errors = problems.filter(isError).length;
  const totals = `${count(errors, "error")}, ${count(problems.length - errors, "warning")}`;
  return `Built ${count(formats, "format")} (${compiled} compiled) in ${seconds.toFixed(1)} s: ${totals}.`;
}

/** Prints a build's problems and its summary. */
export function noteBuild(result: BuildResult, settings: Settings): void {
  const { problems, site } = result;
  noteBuildProblems(problems, settings.dir);
  if (site?.spared)
    note(
      `${colors.yellow("warning")}: ${printable(path.join(settings.out, SITE_MARKER))} was damaged, so the site was written anew.` +
        (site.spared.length > 0
          ? ` These were kept, as they may be yours: ${printable(site.spared.join(", "))}`
          : ""),
    );
  if (site && site.bytes > GITHUB_PAGES_BYTES)
    note(
      `${colors.yellow("warning")}: the site is ${megabytes(site.bytes)}, and GitHub Pages takes 1 GB. ` +
        (result.isCompact
          ? "Fewer --targets shrink it further, and so does `exclude` in the config."
          : "--compact makes it several times smaller, and keeps every target."),
    );
  const place = site
    ? `The ${result.isCompact ? "compact " : ""}site in ${settings.out} is ${site.isChanged ? "" : "unchanged, "}${megabytes(site.bytes)}.`
    : `The results are in ${settings.cacheDir}.`;
  console.log(printable(`${buildSummary(result, process.uptime())} ${place}`));
}

/** Prints the time of each stage. Those of compiling are summed over the workers. */
export function noteTimes({ times }: BuildResult): void {
  const line = (stage: string, seconds: number) =>
    note(`${stage.padEnd(20)}${seconds.toFixed(2).padStart(8)} s`);
  for (const [stage, seconds] of Object.entries(times.build)) {
    line(stage, seconds);
    if (stage === "compile")
      for (const [part, spent] of Object.entries(times.workers)) line(`compile/${part}`, spent);
  }
}
