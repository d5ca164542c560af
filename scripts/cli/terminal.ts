import path from "node:path";
import picocolors from "picocolors";
import type { Problem } from "../model/problem.js";
import { unicodeEscape } from "../text.js";

/** Colours for stderr, where problems and progress go. */
export const colors = picocolors.createColors(Boolean(process.stderr.isTTY) && !process.env.NO_COLOR);

/**
 * Makes untrusted text safe as part of one line: no escape sequence, line break or direction override,
 * and nothing that a CI runner would take for a command.
 */
export function printable(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (character) =>
      /[\t\n]/.test(character) ? " " : unicodeEscape(character),
    )
    .replace(/^(\s*):(?=:)/, "$1\\:")
    .replace(/##(?=(?:vso)?\[)/g, "#\\#");
}

/** JSON that is also safe to show in a terminal or a CI log. It parses to the same value. */
export const inertJson = (value: unknown): string =>
  JSON.stringify(value, null, 2).replace(
    /[\x7f-\x9f\p{Bidi_Control}\p{Zl}\p{Zp}]|#(?=#(?:vso)?\[)/gu,
    unicodeEscape,
  );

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
