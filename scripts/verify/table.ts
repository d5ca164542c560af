import { LEVELS, type Level } from "../model/verification.js";
import type { TargetReport } from "./target.js";

/** Each parser's first error, as `format (target): level: error`. */
export function failureLines(reports: TargetReport[]): string[] {
  return reports.flatMap(({ target, parsers }) =>
    parsers.flatMap(({ format, checks }) =>
      checks.flatMap(({ level, error }) => (error ? `${format} (${target}): ${level}: ${error}` : [])),
    ),
  );
}

/** A row for each target, with how many parsers passed each level out of those that reached it. */
export function tableLines(reports: TargetReport[]): string[] {
  const heading = ["target", "tool", "parsers", ...LEVELS, "same values"];
  const rows = reports.map((report) => [
    report.target,
    report.tool ?? "none",
    String(report.parsers.length),
    ...LEVELS.map((level) => tally(report, level)),
    agreement(report),
  ]);
  const widths = heading.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  return [heading, ...rows].map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

function tally({ parsers }: TargetReport, level: Level): string {
  const ran = parsers.flatMap(({ checks }) => checks.filter((check) => check.level === level));
  return ran.length === 0 ? "not checked" : `${ran.filter(({ error }) => !error).length}/${ran.length}`;
}

function agreement({ parsers }: TargetReport): string {
  const counts = parsers.flatMap(({ checks }) => checks.flatMap(({ files }) => files ?? []));
  const sum = (key: "agreed" | "compared") => counts.reduce((total, files) => total + files[key], 0);
  return counts.length === 0 ? "" : `${sum("agreed")}/${sum("compared")} files`;
}
