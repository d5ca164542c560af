import picocolors from "picocolors";
import { printable } from "../../../text.js";
import type { Finding } from "../finding.js";
import type { Report } from "../run.js";
import { pathForEditor } from "./paths.js";

/** Each problem in the form that editors link, with its source line and its hint. */
export function textReport({ findings }: Report, { isColored = false } = {}): string {
  const colors = picocolors.createColors(isColored);
  const paints = { error: colors.red, warning: colors.yellow, style: colors.cyan };
  const block = ({ file, line, column, severity, rule, message, hint, excerpt }: Finding) => {
    const paint = paints[severity];
    const place = colors.bold(`${printable(pathForEditor(file))}:${line}:${column}`);
    const lines = [`${place}: ${paint(severity)}: ${printable(message)} ${colors.dim(`[${rule}]`)}`];
    const gutter = (label: string) => colors.dim(`${label.padStart(String(line).length + 2)} |`);
    if (excerpt) {
      const before = printable(excerpt.text.slice(0, excerpt.column - 1));
      const marked = printable(excerpt.text.slice(excerpt.column - 1).replace(/\s#.*/, "")).trimEnd();
      lines.push(
        `${gutter(String(line))} ${printable(excerpt.text)}`,
        `${gutter("")} ${" ".repeat(before.length)}${paint("^".repeat(Math.max(1, marked.length)))}`,
      );
    }
    if (hint) lines.push(`  ${colors.dim("hint:")} ${printable(hint)}`);
    return `${lines.join("\n")}\n\n`;
  };
  return findings.map(block).join("");
}
