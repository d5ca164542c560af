import path from "node:path";
import type picocolors from "picocolors";
import { printable } from "../../text.js";
import { tally, type FormatChanges } from "../../model/change.js";
import { count } from "../../text.js";

/** The report for a terminal. `dir` is the spec folder, for naming files. */
export function textReport(
  formats: FormatChanges[],
  dir: string,
  colors: ReturnType<typeof picocolors.createColors>,
): string {
  if (formats.length === 0) return "No changes.";
  const paint = { breaking: colors.red, compatible: colors.green, docs: colors.cyan };
  const sections = formats.map(({ id, file, oldFile, changes, reaches }) =>
    [
      `${colors.bold(printable(id))} ${colors.dim(printable(`(${path.join(dir, file ?? oldFile ?? "")})`))}`,
      ...changes.map(({ impact, message }) => `  ${paint[impact](impact.padEnd(10))}  ${printable(message)}`),
      ...(reaches.length > 0
        ? [`  ${colors.dim("reaches".padEnd(10))}  ${printable(reaches.join(", "))}`]
        : []),
    ].join("\n"),
  );
  return [...sections, summaryOf(formats)].join("\n\n");
}

/** "3 changes in 2 formats: 2 breaking, 1 docs." */
export function summaryOf(formats: FormatChanges[]): string {
  const changes = formats.flatMap((format) => format.changes);
  return `${count(changes.length, "change")} in ${count(formats.length, "format")}: ${tally(changes)}.`;
}
