import path from "node:path";
import picocolors from "picocolors";
import type { Problem } from "../model/problem.js";
import { printable } from "../text.js";

/** Colours for stderr, where problems and progress go. */
export const colors = picocolors.createColors(Boolean(process.stderr.isTTY) && !process.env.NO_COLOR);

/** Prints a line of progress or trouble. */
export function note(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** Prints problems, each at a place that an editor can open. `dir` is the spec folder. */
export function noteProblems(problems: Problem[], dir: string): void {
  for (const { file, line, column, severity, message, hint } of problems) {
    const paint = severity === "error" ? colors.red : colors.yellow;
    note(`${printable(path.join(dir, file))}:${line}:${column}: ${paint(severity)}: ${printable(message)}`);
    if (hint) note(colors.dim(`  hint: ${printable(hint)}`));
  }
}
